package org.freewheel.succinct;

/**
 * Java has no prefetch instruction, so a tight loop of plain loads stands in: the {@code touch}
 * methods load, and their sum is kept here so that the compiler cannot drop them.
 */
public final class Prefetch {
  @SuppressWarnings("unused")
  private long sum;

  public void keep(long loaded) {
    sum += loaded;
  }

  /** Loads the first {@code count} of the listed entries, of {@code width} bits each. */
  static long touch(long[] words, long width, int[] entries, int count) {
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += words[(int) ((entries[i] * width) >>> 6)];
    }
    return loaded;
  }
}
