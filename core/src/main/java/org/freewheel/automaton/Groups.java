package org.freewheel.automaton;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Ints grouped by a small key, by a stable counting sort. It also serves as an adjacency list. */
public final class Groups {
  private final int[] firsts;
  private final int[] items;

  private Groups(int[] unsorted, int keys, IntUnaryOperator key) {
    firsts = new int[keys + 1];
    items = new int[unsorted.length];
    for (int item : unsorted) {
      firsts[key.applyAsInt(item)]++;
    }
    for (int i = 1; i <= keys; i++) {
      firsts[i] += firsts[i - 1];
    }
    for (int i = unsorted.length - 1; i >= 0; i--) {
      items[--firsts[key.applyAsInt(unsorted[i])]] = unsorted[i];
    }
  }

  /** Groups the numbers below {@code count}. */
  static Groups of(int count, int keys, IntUnaryOperator key) {
    return new Groups(upTo(count), keys, key);
  }

  /** The items sorted by keys that lie below {@code bound}, the first key counting most. */
  static int[] sort(int[] items, int bound, IntUnaryOperator... keys) {
    int[] sorted = items;
    for (int i = keys.length - 1; i >= 0; i--) {
      sorted = new Groups(sorted, bound, keys[i]).items;
    }
    return sorted;
  }

  static int[] upTo(int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, i -> i);
    return numbers;
  }

  /** The place of each number in a permutation. */
  static int[] inverse(int[] order) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return places;
  }

  /** The number of items with a smaller key. */
  int first(int key) {
    return firsts[key];
  }

  public int size(int key) {
    return firsts[key + 1] - firsts[key];
  }

  public int member(int key, int index) {
    return items[firsts[key] + index];
  }

  int[] members(int key) {
    return Arrays.copyOfRange(items, firsts[key], firsts[key + 1]);
  }
}
