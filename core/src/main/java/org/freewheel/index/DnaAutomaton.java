package org.freewheel.index;

import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.RangeFilter;

/**
 * The steps of a search in a compiled automaton, with the lookup tables that speed them up. The
 * tables are made from the index when it is first searched, and are not stored.
 *
 * <p>Labels are packed bases. A state has either long edges, of the stride's length, or short ones
 * of one base. With stride 1 all edges count as long.
 */
public final class DnaAutomaton {
  private static final int MAX_TABLE_LENGTH = 12;

  private final int states;
  private final EdgeTable longEdges;
  private final EdgeTable shortEdges;
  private final RangeFilter longEdgeFilter;
  private final BitVector bMin;
  private final BitVector hasShortEdge;

  /** By length, then by packed bases: the interval of every short pattern. */
  private final long[] table;

  private final int tableLength;

  DnaAutomaton(WheelerIndex index) {
    states = index.states();
    longEdges = index.tables().get(index.tables().size() - 1);
    shortEdges =
        stride() > 1 ? index.tables().get(0) : new EdgeTable.Builder(1, 4, states, 0).build();
    longEdgeFilter = new RangeFilter(longEdges.keys());
    bMin = index.bMin();
    hasShortEdge = shortEdges.sources();
    // About an entry for every 16 states keeps the table a small part of the index.
    tableLength = Math.max(stride(), Math.min(Bits.width(states) / 2 - 2, MAX_TABLE_LENGTH));
    table = new long[entry(0, tableLength + 1)];
    fillTable();
  }

  public int stride() {
    return longEdges.labelLength();
  }

  public EdgeTable longEdges() {
    return longEdges;
  }

  /** Over the keys of the long edges. */
  public RangeFilter longEdgeFilter() {
    return longEdgeFilter;
  }

  public EdgeTable shortEdges() {
    return shortEdges;
  }

  /** The longest pattern in the table; at least the stride. */
  public int tableLength() {
    return tableLength;
  }

  /** Where the table has the pattern made of the first {@code length} of these bases. */
  public static int entry(long bases, int length) {
    int mask = (1 << (2 * length)) - 1;
    return (mask & 0x55555555) + ((int) bases & mask); // The first term is 1 + 4 + 16 + ...
  }

  /** Replaces entries of the table by their intervals. */
  public void lookUp(long[] entries, int count) {
    for (int i = 0; i < count; i++) {
      entries[i] = table[(int) entries[i]];
    }
  }

  /** False only if no state of the interval has a short edge. Exact up to 64 states. */
  public boolean mayHaveShortEdge(long interval) {
    int width = Interval.width(interval);
    return width > Long.SIZE || hasShortEdge.window(Interval.lo(interval)) << -width != 0;
  }

  public boolean hasShortEdge(int state) {
    return hasShortEdge.get(state);
  }

  /** Widens the hull of some edges' targets for the epsilon edges that leave it. */
  public long widened(int lo, int hi) {
    // Labelled edges enter hubs and epsilon edges lead upwards, so only the top end can move.
    return Interval.of(lo, bMin.get(hi) ? hi : (int) bMin.nextOne(hi));
  }

  /** Loads what widening these intervals and looking for their short edges will read. */
  public long touch(int[] lastStates, int count) {
    return hasShortEdge.touch(lastStates, count) + bMin.touch(lastStates, count);
  }

  private long follow(EdgeTable edges, long interval, int label) {
    int first = edges.edgesBefore(label, Interval.lo(interval));
    return reachedBy(edges, first, edges.edgesBefore(label, Interval.hi(interval)));
  }

  private long reachedBy(EdgeTable edges, int first, int limit) {
    return first == limit
        ? Interval.EMPTY
        : widened(edges.target(first), edges.target(limit - 1) + 1);
  }

  private void fillTable() {
    table[0] = Interval.of(0, states);
    for (int length = 1; length <= tableLength; length++) {
      for (int bases = 0; bases < 1 << (2 * length); bases++) {
        long byLongEdge =
            length < stride()
                ? reachedByLabelsEndingWith(bases, length)
                : reachedFromTable(longEdges, bases, length);
        table[entry(bases, length)] =
            Interval.hull(byLongEdge, reachedFromTable(shortEdges, bases, length));
      }
    }
  }

  private long reachedByLabelsEndingWith(long bases, int length) {
    int freeBits = 2 * (stride() - length);
    int first = longEdges.edgesBefore(bases << freeBits, 0);
    return reachedBy(longEdges, first, longEdges.edgesBefore((bases + 1) << freeBits, 0));
  }

  private long reachedFromTable(EdgeTable edges, int bases, int length) {
    int before = length - edges.labelLength();
    long from = table[entry(bases, before)];
    return from == Interval.EMPTY ? from : follow(edges, from, bases >>> (2 * before));
  }
}
