package org.freewheel.compile;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.freewheel.base.SortedLongs;
import org.freewheel.graph.Dna;

/**
 * The pairs of the groups that wait to be split. The current group lies on top, from some index on,
 * where it is free to grow when the graph branches.
 *
 * <p>Each pair carries up to 32 of the bases ahead of it, so sorting seldom touches the graph. Its
 * fields are relative to depth 0, so they stay as they are while the depth grows.
 */
final class PairStack {
  private final Checkpoints graph;
  private final LongArrayList nextCursors = new LongArrayList();

  private int[] checkpoints = IntArrays.EMPTY_ARRAY;

  /** The cursor plus the depth. */
  private long[] origins = LongArrays.EMPTY_ARRAY;

  /** The bases ahead, rotated right by the depth. */
  private long[] words = LongArrays.EMPTY_ARRAY;

  /** The depth at which the word runs out. */
  private int[] reaches = IntArrays.EMPTY_ARRAY;

  private int size;

  PairStack(Checkpoints graph) {
    this.graph = graph;
  }

  int size() {
    return size;
  }

  int checkpoint(int pair) {
    return checkpoints[pair];
  }

  long cursor(int pair, int depth) {
    return origins[pair] - depth;
  }

  int base(int pair, int depth) {
    return (int) (Long.rotateLeft(words[pair], 2 * depth) >>> 62);
  }

  void dropFrom(int from) {
    size = from;
  }

  void push(int checkpoint, long cursor, int depth) {
    reserve(size + 1);
    long run = cursor == Checkpoints.START ? 1 : graph.runFrom(cursor);
    checkpoints[size] = checkpoint;
    origins[size] = cursor + depth;
    words[size] = Long.rotateRight(graph.graph().text().wordBefore(cursor + 1), 2 * depth);
    reaches[size++] = depth + (int) Math.min(run, Dna.BASES_PER_WORD);
  }

  /** Replaces the pairs whose words have run out, and returns how many more pairs that made. */
  int refill(int from, int depth) {
    int to = size;
    int spent = from;
    while (spent < to && reaches[spent] > depth) {
      spent++;
    }
    if (spent == to) {
      return 0;
    }
    for (int first = from, limit; first < to; first = limit) {
      limit = limitOfCheckpoint(first, to);
      pushRefilled(first, limit, depth);
    }
    moveDown(to, from, size - to);
    return Math.max(0, size - to);
  }

  /** Whether all checkpoints have the same cursors, so that no longer context tells them apart. */
  boolean isSettled(int from) {
    if (checkpoints[from] == checkpoints[size - 1]) {
      return true;
    }
    int cursors = limitOfCheckpoint(from, size) - from;
    for (int pair = from + cursors; pair < size; pair++) {
      boolean startsCheckpoint = checkpoints[pair] != checkpoints[pair - 1];
      if (origins[pair] != origins[pair - cursors]
          || startsCheckpoint != ((pair - from) % cursors == 0)) {
        return false;
      }
    }
    return (size - from) % cursors == 0;
  }

  /** How many bases all pairs are known to read alike from this depth on. */
  int commonRun(int from, int depth) {
    int run = Dna.BASES_PER_WORD;
    for (int pair = from; pair < size && run > 0; pair++) {
      long difference = Long.rotateLeft(words[pair] ^ words[from], 2 * depth);
      int known = cursor(pair, depth) == Checkpoints.START ? 0 : reaches[pair] - depth;
      run = Math.min(run, Math.min(known, Long.numberOfLeadingZeros(difference) / 2));
    }
    return run;
  }

  /**
   * Sorts the group by its next symbol, stably and with the smallest on top, and sets {@code
   * starts[symbol]} to where each part begins.
   */
  void partition(int from, int depth, int[] starts) {
    int count = size - from;
    reserve(size + count);
    Arrays.fill(starts, 0);
    for (int pair = from; pair < size; pair++) {
      starts[symbol(pair, depth)]++;
    }
    for (int symbol = Checkpoints.SYMBOLS - 1, end = from; symbol >= 0; symbol--) {
      end += starts[symbol];
      starts[symbol] = end;
    }
    for (int pair = size - 1; pair >= from; pair--) {
      copy(pair, --starts[symbol(pair, depth)] + count);
    }
    moveDown(size, from, count);
  }

  private int symbol(int pair, int depth) {
    return cursor(pair, depth) == Checkpoints.START ? Checkpoints.SENTINEL : base(pair, depth) + 1;
  }

  private int limitOfCheckpoint(int first, int to) {
    int limit = first + 1;
    while (limit < to && checkpoints[limit] == checkpoints[first]) {
      limit++;
    }
    return limit;
  }

  private void pushRefilled(int first, int limit, int depth) {
    if (limit == first + 1 && reaches[first] > depth) {
      reserve(size + 1);
      copy(first, size++);
      return;
    }
    nextCursors.clear();
    for (int pair = first; pair < limit; pair++) {
      graph.addNext(cursor(pair, depth - 1), nextCursors);
    }
    SortedLongs.sortDistinct(nextCursors);
    for (int i = 0; i < nextCursors.size(); i++) {
      push(checkpoints[first], nextCursors.getLong(i), depth);
    }
  }

  private void moveDown(int source, int target, int count) {
    for (int i = 0; i < count; i++) {
      copy(source + i, target + i);
    }
    size = target + count;
  }

  private void copy(int source, int target) {
    checkpoints[target] = checkpoints[source];
    origins[target] = origins[source];
    words[target] = words[source];
    reaches[target] = reaches[source];
  }

  private void reserve(int capacity) {
    if (capacity > checkpoints.length) {
      checkpoints = IntArrays.grow(checkpoints, capacity);
      origins = Arrays.copyOf(origins, checkpoints.length);
      words = Arrays.copyOf(words, checkpoints.length);
      reaches = Arrays.copyOf(reaches, checkpoints.length);
    }
  }
}
