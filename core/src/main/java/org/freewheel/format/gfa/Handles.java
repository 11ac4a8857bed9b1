package org.freewheel.format.gfa;

/** A handle is a segment in one orientation: twice the segment's number, plus 1 if reversed. */
public final class Handles {
  private Handles() {}

  public static int of(int segment, boolean reverse) {
    return 2 * segment + (reverse ? 1 : 0);
  }

  public static int segment(int handle) {
    return handle >>> 1;
  }

  public static boolean isReverse(int handle) {
    return (handle & 1) != 0;
  }

  public static int mirror(int handle) {
    return handle ^ 1;
  }
}
