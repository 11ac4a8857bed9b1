package org.freewheel.search;

import java.util.Arrays;
import org.freewheel.graph.PackedBases;

/** A reusable list of stretches of one text, to be searched together. */
final class Patterns {
  private final PackedBases text;
  private long[] starts = new long[16];
  private int[] lengths = new int[16];
  private int size;

  Patterns(PackedBases text) {
    this.text = text;
  }

  PackedBases text() {
    return text;
  }

  void clear() {
    size = 0;
  }

  void add(long start, int length) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      lengths = Arrays.copyOf(lengths, 2 * size);
    }
    starts[size] = start;
    lengths[size++] = length;
  }

  /** Sets a pattern, or adds it as the next, to be the last bases of its namesake in a list. */
  void setToEnd(int pattern, Patterns whole, int length) {
    long start = whole.lastBase(pattern) + 1 - length;
    if (pattern == size) {
      add(start, length);
    } else {
      starts[pattern] = start;
      lengths[pattern] = length;
    }
  }

  int size() {
    return size;
  }

  int length(int pattern) {
    return lengths[pattern];
  }

  /** The position of the pattern's last base in the text. */
  long lastBase(int pattern) {
    return starts[pattern] + lengths[pattern] - 1;
  }

  /** For two patterns of one length. */
  boolean areEqual(int pattern, int other) {
    int length = lengths[pattern];
    return text.commonPrefix(starts[pattern], text, starts[other], length) == length;
  }

  long bases(int pattern, int from, int count) {
    return text.bases(starts[pattern] + from, count);
  }

  /** The bases that follow a lane's prefix. */
  long basesAfter(long lane, int count) {
    return bases(Lanes.pattern(lane), Lanes.prefix(lane), count);
  }

  /** How many bases follow a lane's prefix. */
  int left(long lane) {
    return lengths[Lanes.pattern(lane)] - Lanes.prefix(lane);
  }
}
