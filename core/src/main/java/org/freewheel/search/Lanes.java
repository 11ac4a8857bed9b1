package org.freewheel.search;

import java.util.Arrays;

/** Prefixes of patterns with their intervals, in order of pattern and then of length. */
final class Lanes {
  long[] keys = new long[64];
  long[] intervals = new long[64];
  int size;

  /** Keys order lanes, and the key of the next longer prefix is one greater. */
  static long key(int pattern, int prefix) {
    return ((long) pattern << 32) | prefix;
  }

  static int pattern(long key) {
    return (int) (key >>> 32);
  }

  static int prefix(long key) {
    return (int) key;
  }

  void add(long key, long interval) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      intervals = Arrays.copyOf(intervals, 2 * size);
    }
    keys[size] = key;
    intervals[size++] = interval;
  }
}
