package org.freewheel.api;

/**
 * The states from {@code lo} up to but not including {@code hi}, counted from 0 in Wheeler order.
 * If it is empty, {@code lo} is the pattern's place among the states.
 */
public record Interval(int lo, int hi) {
  public boolean isEmpty() {
    return lo == hi;
  }

  @Override
  public String toString() {
    return "[" + lo + ", " + hi + ")";
  }
}
