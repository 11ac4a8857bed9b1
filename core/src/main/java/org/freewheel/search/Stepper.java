package org.freewheel.search;

import org.freewheel.index.DnaAutomaton;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.Interval;
import org.freewheel.succinct.MonotoneSequence;
import org.freewheel.succinct.Prefetch;
import org.freewheel.succinct.RangeBatch;
import org.freewheel.succinct.RangeFilter;

/**
 * Moves many lanes along one table's edges. Like {@link RangeBatch} it works in short loops over
 * all lanes, one for each cache miss of a step, so that the misses overlap.
 */
final class Stepper {
  private final DnaAutomaton automaton;
  private final Patterns patterns;
  private final RangeBatch ranges = new RangeBatch();
  private final Prefetch prefetch = new Prefetch();

  // The first and last edge of each lane that goes on, and then their targets.
  private final int[] firsts = new int[RangeBatch.CAPACITY];
  private final int[] lasts = new int[RangeBatch.CAPACITY];

  Stepper(DnaAutomaton automaton, Patterns patterns) {
    this.automaton = automaton;
    this.patterns = patterns;
  }

  /** Drops most of the lanes that no long edge leaves, at a fraction of the cost of a step. */
  void screen(Lanes lanes) {
    RangeFilter filter = automaton.longEdgeFilter();
    int kept = 0;
    for (int from = 0; from < lanes.size; from += RangeBatch.CAPACITY) {
      int count = Math.min(RangeBatch.CAPACITY, lanes.size - from);
      setRanges(automaton.longEdges(), lanes, from, count);
      for (int i = 0; i < count; i++) {
        firsts[i] = filter.word(ranges.fromKeys[i]);
      }
      prefetch.keep(filter.touch(firsts, count));
      for (int i = 0; i < count; i++) {
        lanes.set(kept, lanes.keys[from + i], lanes.intervals[from + i]);
        kept += filter.mayHold(firsts[i], ranges.fromKeys[i], ranges.toKeys[i] - 1);
      }
    }
    lanes.size = kept;
  }

  /** Lengthens each lane's prefix by a label, and drops the lanes that no such edge leaves. */
  void follow(EdgeTable edges, Lanes lanes) {
    int kept = 0;
    for (int from = 0; from < lanes.size; from += RangeBatch.CAPACITY) {
      int count = Math.min(RangeBatch.CAPACITY, lanes.size - from);
      setRanges(edges, lanes, from, count);
      ranges.find(edges.keys(), count);
      int alive = dropEmpty(lanes, from, count, kept, edges.labelLength());
      findTargets(edges.targets(), alive);
      prefetch.keep(automaton.touch(lasts, alive));
      for (int i = 0; i < alive; i++) {
        lanes.intervals[kept + i] = automaton.widened(firsts[i], lasts[i] + 1);
      }
      kept += alive;
    }
    lanes.size = kept;
  }

  private void setRanges(EdgeTable edges, Lanes lanes, int from, int count) {
    for (int i = 0; i < count; i++) {
      long label = patterns.basesAfter(lanes.keys[from + i], edges.labelLength());
      long interval = lanes.intervals[from + i];
      ranges.fromKeys[i] = edges.key(label, Interval.lo(interval));
      ranges.toKeys[i] = edges.key(label, Interval.hi(interval));
    }
  }

  private int dropEmpty(Lanes lanes, int from, int count, int to, int labelLength) {
    int alive = 0;
    for (int i = 0; i < count; i++) {
      firsts[alive] = ranges.firsts[i];
      lasts[alive] = ranges.limits[i] - 1;
      lanes.keys[to + alive] = lanes.keys[from + i] + labelLength;
      alive += (ranges.firsts[i] - ranges.limits[i]) >>> 31;
    }
    return alive;
  }

  private void findTargets(MonotoneSequence targets, int count) {
    prefetch.keep(targets.touch(firsts, count));
    for (int i = 0; i < count; i++) {
      firsts[i] = targets.get(firsts[i]);
      lasts[i] = targets.get(lasts[i]);
    }
  }
}
