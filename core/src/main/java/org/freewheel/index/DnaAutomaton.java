package org.freewheel.index;

import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;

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
  private final BitVector bMin;
  private final BitVector hasShortEdge;

  /** By length, then by packed bases: the interval of every short pattern. */
  private final long[][] table;

  DnaAutomaton(WheelerIndex index) {
    states = index.states();
    longEdges = index.tables().get(index.tables().size() - 1);
    shortEdges =
        stride() > 1 ? index.tables().get(0) : new EdgeTable.Builder(1, 4, states, 0).build();
    bMin = index.bMin();
    hasShortEdge = shortEdges.sources();
    // About an entry for every 16 states keeps the table a small part of the index.
    int length = Math.min(Bits.width(states) / 2 - 2, MAX_TABLE_LENGTH);
    table = new long[Math.max(stride(), length) + 1][];
    fillTable();
  }

  public int stride() {
    return longEdges.labelLength();
  }

  public EdgeTable longEdges() {
    return longEdges;
  }

  /** The longest pattern in the table; at least the stride. */
  public int tableLength() {
    return table.length - 1;
  }

  /** The interval of a pattern from the table. */
  public long lookUp(int bases, int length) {
    return table[length][bases];
  }

  /** False only if no state of the interval has a short edge. Exact up to 64 states. */
  public boolean mayHaveShortEdge(long interval) {
    int width = Interval.width(interval);
    return width > Long.SIZE || hasShortEdge.window(Interval.lo(interval)) << -width != 0;
  }

  public boolean hasShortEdge(int state) {
    return hasShortEdge.get(state);
  }

  public long followLong(long interval, int label) {
    return follow(longEdges, interval, label);
  }

  public long followShort(long interval, int base) {
    return follow(shortEdges, interval, base);
  }

  private long follow(EdgeTable edges, long interval, int label) {
    int first = edges.edgesBefore(label, Interval.lo(interval));
    return reachedBy(edges, first, edges.edgesBefore(label, Interval.hi(interval)));
  }

  /** The hull of the edges' targets, widened for epsilon edges unless it is empty. */
  private long reachedBy(EdgeTable edges, int first, int limit) {
    if (first == limit) {
      return Interval.EMPTY;
    }
    int lo = edges.target(first);
    int hi = (limit == first + 1 ? lo : edges.target(limit - 1)) + 1;
    // Labelled edges enter hubs and epsilon edges lead upwards, so only the top end can move.
    return Interval.of(lo, bMin.get(hi) ? hi : (int) bMin.nextOne(hi));
  }

  private void fillTable() {
    table[0] = new long[] {Interval.of(0, states)};
    for (int length = 1; length < table.length; length++) {
      table[length] = new long[1 << (2 * length)];
      for (int bases = 0; bases < table[length].length; bases++) {
        long byLongEdge =
            length < stride()
                ? reachedByLabelsEndingWith(bases, length)
                : reachedFromTable(longEdges, bases, length);
        table[length][bases] =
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
    long from = table[before][bases & (int) Bits.mask(2 * before)];
    return from == Interval.EMPTY ? from : follow(edges, from, bases >>> (2 * before));
  }
}
