package org.freewheel.index;

/** A half-open interval of states, held in one long so that it needs no object. */
public final class Interval {
  public static final long EMPTY = 0;

  private Interval() {}

  /** For {@code lo < hi}. */
  public static long of(int lo, int hi) {
    return ((long) lo << 32) | hi;
  }

  public static int lo(long interval) {
    return (int) (interval >>> 32);
  }

  public static int hi(long interval) {
    return (int) interval;
  }

  public static int width(long interval) {
    return hi(interval) - lo(interval);
  }

  public static long hull(long first, long second) {
    if (first == EMPTY || second == EMPTY) {
      return first | second;
    }
    return of(Math.min(lo(first), lo(second)), Math.max(hi(first), hi(second)));
  }
}
