package org.freewheel.search;

import org.freewheel.graph.Nodes;
import org.freewheel.graph.PackedBases;
import org.freewheel.index.DnaAutomaton;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Interval;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.PackedArray;

/**
 * Turns a pattern's intervals into the bases of the graph at which it may end: a state's position,
 * moved on by a tail that one of the state's labels starts with.
 */
final class MatchEnds {
  /** Takes a base at which the pattern may end. The same base can come more than once. */
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(int node, long lastBase);
  }

  /** Trying this many states costs as much as ranking one label. */
  private static final int STATES_PER_RANK = 8;

  private final DnaAutomaton automaton;
  private final EdgeTable edges;
  private final PackedArray positions;
  private final PackedBases text;
  private final Nodes nodes;
  private final Patterns patterns;
  private final BatchSearch search;
  private final int stride;
  private final PackedBases tailText = new PackedBases();
  private final GraphWalk tailWalk;
  private final GraphPrefetcher prefetcher;

  MatchEnds(GenomeIndex index, BatchSearch search) {
    this.automaton = index.steps();
    this.edges = automaton.longEdges();
    this.positions = index.positions();
    this.text = index.genome().graph().text();
    this.nodes = index.genome().graph().nodes();
    this.patterns = search.patterns();
    this.search = search;
    this.stride = index.stride();
    this.prefetcher = new GraphPrefetcher(index);
    this.tailWalk = GraphWalk.rightwards(index.genome(), tailText);
  }

  /** Makes visiting the ends of the patterns just searched faster. */
  void prefetch() {
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      for (int tail = 0; tail < stride; tail++) {
        long interval = search.interval(pattern, tail);
        if (interval != Interval.EMPTY) {
          prefetcher.add(Interval.lo(interval), Interval.hi(interval));
        }
      }
    }
    prefetcher.load();
  }

  /** Visits the ends for one tail of a searched pattern; returns false if the visitor stopped. */
  boolean forEach(int pattern, int tail, Visitor visitor) {
    long interval = search.interval(pattern, tail);
    if (interval == Interval.EMPTY) {
      return true;
    }
    int length = patterns.length(pattern);
    long bases = patterns.bases(pattern, length - tail, tail);
    return tail == length
        ? insideLabels(interval, bases, length, visitor)
        : pastStates(interval, bases, tail, visitor);
  }

  /** A pattern shorter than the stride may lie anywhere before the last base of a label. */
  private boolean insideLabels(long allStates, long bases, int length, Visitor visitor) {
    for (int offset = 0; offset + length < stride; offset++) {
      for (long before = 0; before < 1L << (2 * offset); before++) {
        if (!byLabel(allStates, (bases << (2 * offset)) | before, offset + length, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean pastStates(long interval, long bases, int tail, Visitor visitor) {
    if (tail > 0 && Interval.width(interval) > STATES_PER_RANK * completions(tail)) {
      return byLabel(interval, bases, tail, visitor);
    }
    int lo = Interval.lo(interval);
    for (int state = lo; state < Interval.hi(interval); state++) {
      if (state > lo && (state - lo) % GraphPrefetcher.RUN == 0) {
        prefetcher.add(state, Interval.hi(interval));
        prefetcher.load();
      }
      if ((tail == 0 || !automaton.hasShortEdge(state)) && !past(state, bases, tail, visitor)) {
        return false;
      }
    }
    return true;
  }

  /** In a wide interval, ranking each label that starts with the tail beats trying each state. */
  private boolean byLabel(long interval, long bases, int tail, Visitor visitor) {
    int lo = Interval.lo(interval);
    int hi = Interval.hi(interval);
    for (long rest = 0; rest < completions(tail); rest++) {
      long label = (rest << (2 * tail)) | bases;
      int limit = edges.edgesBefore(label, hi);
      for (int edge = edges.edgesBefore(label, lo); edge < limit; edge++) {
        if (!past(edges.source(edge, label, lo, hi), bases, tail, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean past(int state, long bases, int tail, Visitor visitor) {
    long position = positions.get(state);
    int node = nodes.at(position);
    if (position + tail < nodes.end(node)) {
      return text.bases(position + 1, tail) != bases || visitor.visit(node, position + tail);
    }
    tailText.truncate(0);
    tailText.append((bases << 2) | text.base(position), tail + 1);
    tailWalk.from(node, position, 0, tail + 1);
    for (int arrival = 0; arrival < tailWalk.arrivals(); arrival++) {
      if (!visitor.visit(tailWalk.arrivalNode(arrival), tailWalk.arrivalBase(arrival))) {
        return false;
      }
    }
    return true;
  }

  private long completions(int tail) {
    return Bits.mask(2 * (stride - tail)) + 1;
  }
}
