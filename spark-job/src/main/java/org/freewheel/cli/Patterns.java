package org.freewheel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import java.util.List;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;

/** Patterns as reads, each its own name. */
final class Patterns implements ReadReader {
  private final Iterator<String> patterns;

  Patterns(List<String> patterns) {
    this.patterns = patterns.iterator();
  }

  @Override
  public boolean next(Read read) {
    if (!patterns.hasNext()) {
      return false;
    }
    byte[] twice = patterns.next().repeat(2).getBytes(UTF_8);
    int length = twice.length / 2;
    read.wrap(twice, length, length, length, /* quality= */ false);
    return true;
  }

  @Override
  public void close() {}
}
