package org.freewheel.format.gfa;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freewheel.base.BadInputException;
import org.freewheel.format.FieldReader;
import org.jspecify.annotations.Nullable;

/**
 * Picks the reference while a GFA is read. Given a prefix: the paths whose names start with it,
 * else the rGFA sequences that do. Without one: the rGFA sequences of rank 0, else the paths of the
 * first sample in the header's RS tag that has any.
 */
final class ReferenceChoice {
  private final @Nullable String prefix;
  private final List<GfaPath> paths = new ArrayList<>();
  private final List<GfaPath> taggedSegments = new ArrayList<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private List<String> wanted;
  private boolean hasSeenPaths;
  private boolean hasMissedPaths;

  ReferenceChoice(@Nullable String prefix) {
    this.prefix = prefix;
    wanted = prefix == null ? List.of() : List.of(prefix);
  }

  /** Takes the value of an RS tag. Only the first counts. */
  void setSamples(String samples) {
    if (wanted.isEmpty()) {
      wanted = Arrays.stream(samples.split(" ")).map(sample -> sample + "#").toList();
      hasMissedPaths = hasSeenPaths;
    }
  }

  /** Whether the RS tag came after paths, so that the file must be read again. */
  boolean hasMissedPaths() {
    return hasMissedPaths;
  }

  ReferenceChoice forSecondReading() {
    ReferenceChoice choice = new ReferenceChoice(prefix);
    choice.wanted = wanted;
    return choice;
  }

  /** Keeps a copy of the path if it may be part of the reference, and says whether it did. */
  boolean offerPath(String name, long start, IntList handles) {
    hasSeenPaths = true;
    names.putIfAbsent(name, name);
    return wanted.stream().anyMatch(name::startsWith)
        && paths.add(new GfaPath(name, start, IntList.of(handles.toIntArray())));
  }

  void offerSegment(int segment, String sequence, long offset, long rank) {
    String name = names.computeIfAbsent(sequence, first -> first);
    if (prefix == null ? rank == 0 : name.startsWith(prefix)) {
      taggedSegments.add(new GfaPath(name, offset, IntList.of(Handles.of(segment, false))));
    }
  }

  List<GfaPath> choose(String file) {
    if (!taggedSegments.isEmpty() && (prefix == null || paths.isEmpty())) {
      return taggedSegments;
    }
    for (String start : wanted) {
      List<GfaPath> chosen = paths.stream().filter(path -> path.name().startsWith(start)).toList();
      if (!chosen.isEmpty()) {
        return chosen;
      }
    }
    if (prefix != null) {
      throw new BadInputException(
          "%s: no path's name starts with %s; the file has %s"
              .formatted(
                  file,
                  FieldReader.quote(prefix),
                  names.isEmpty() ? "no paths" : FieldReader.quoteAll(names.keySet())));
    }
    return List.of();
  }
}
