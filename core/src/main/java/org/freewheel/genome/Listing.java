package org.freewheel.genome;

import java.util.List;
import java.util.stream.Collectors;
import org.freewheel.format.FieldReader;

/** Names in a message. */
final class Listing {
  private static final int MAX_SHOWN = 8;

  private Listing() {}

  static String of(List<String> names) {
    String shown =
        names.stream().limit(MAX_SHOWN).map(FieldReader::quote).collect(Collectors.joining(", "));
    return names.size() > MAX_SHOWN
        ? shown + " and " + (names.size() - MAX_SHOWN) + " more"
        : shown;
  }
}
