package org.freewheel.search;

import org.freewheel.graph.SequenceGraph;
import org.freewheel.index.GenomeIndex;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Prefetch;

/** Loads the graph around states, many at a time, so that confirming them seldom waits. */
final class GraphPrefetcher {
  /** The states of an interval that are loaded together. */
  static final int RUN = 16;

  private static final int CHUNK = 256;
  private static final int BASES_BEHIND = 160;

  private final PackedArray positionOfState;
  private final SequenceGraph graph;
  private final int[] states = new int[CHUNK];
  private final long[] positions = new long[CHUNK];
  private final int[] nodes = new int[CHUNK];
  private final Prefetch prefetch = new Prefetch();
  private int count;

  GraphPrefetcher(GenomeIndex index) {
    this.positionOfState = index.positions();
    this.graph = index.genome().graph();
  }

  /** Asks for a run of states from {@code from} on, or as many as lie below {@code limit}. */
  void add(int from, int limit) {
    if (count + RUN > CHUNK) {
      load();
    }
    for (int i = 0; i < Math.min(RUN, limit - from); i++) {
      states[count++] = from + i;
    }
  }

  void load() {
    long loaded = positionOfState.touch(states, count);
    for (int i = 0; i < count; i++) {
      positions[i] = positionOfState.get(states[i]);
    }
    for (int i = 0; i < count; i++) {
      loaded += graph.text().touch(Math.max(0, positions[i] - BASES_BEHIND));
    }
    loaded += graph.touch(positions, 0, count, nodes);
    prefetch.keep(loaded + graph.predecessors().touchNeighbours(nodes, count));
    count = 0;
  }
}
