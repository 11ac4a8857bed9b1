package org.freewheel.base;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Sets of longs kept as sorted arrays. */
public final class SortedLongs {
  private SortedLongs() {}

  /** Sorts the list and drops its repeats. */
  public static void sortDistinct(LongArrayList values) {
    values.size(sortDistinct(values.elements(), values.size()));
  }

  /** Moves the distinct ones of the first values to the front, sorted, and returns their number. */
  public static int sortDistinct(long[] values, int count) {
    if (count < 2) {
      return count;
    }
    Arrays.sort(values, 0, count);
    int distinct = 1;
    for (int i = 1; i < count; i++) {
      if (values[i] != values[distinct - 1]) {
        values[distinct++] = values[i];
      }
    }
    return distinct;
  }
}
