package org.freewheel.search;

import java.util.Arrays;
import org.freewheel.index.Interval;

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

  /** Takes in another list, joining lanes that have one key, and empties it. */
  void absorb(Lanes others) {
    if (others.size == 0) {
      return;
    }
    // From the top down, so that no lane is overwritten before it has moved.
    int end = size + others.size;
    reserve(end);
    int free = end;
    while (others.size > 0) {
      long key = others.keys[--others.size];
      long interval = others.intervals[others.size];
      for (; size > 0 && keys[size - 1] > key; size--) {
        set(--free, keys[size - 1], intervals[size - 1]);
      }
      boolean joins = size > 0 && keys[size - 1] == key;
      set(--free, key, joins ? Interval.hull(intervals[--size], interval) : interval);
    }
    System.arraycopy(keys, free, keys, size, end - free);
    System.arraycopy(intervals, free, intervals, size, end - free);
    size += end - free;
  }

  void dropEmpty() {
    int kept = 0;
    for (int lane = 0; lane < size; lane++) {
      long interval = intervals[lane];
      set(kept, keys[lane], interval);
      kept += Long.signum(interval);
    }
    size = kept;
  }

  void add(long key, long interval) {
    reserve(size + 1);
    set(size++, key, interval);
  }

  void set(int lane, long key, long interval) {
    keys[lane] = key;
    intervals[lane] = interval;
  }

  private void reserve(int capacity) {
    if (capacity > keys.length) {
      keys = Arrays.copyOf(keys, 2 * capacity);
      intervals = Arrays.copyOf(intervals, 2 * capacity);
    }
  }
}
