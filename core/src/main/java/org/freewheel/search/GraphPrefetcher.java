package org.freewheel.search;

import org.freewheel.graph.SequenceGraph;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Interval;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Prefetch;

/** Loads the graph around a search's results, so that confirming them one by one seldom waits. */
final class GraphPrefetcher {
  private static final int CHUNK = 256;
  private static final int STATES_PER_INTERVAL = 16;
  private static final int BASES_BEHIND = 160;

  private final BatchSearch search;
  private final int stride;
  private final PackedArray positionOfState;
  private final SequenceGraph graph;
  private final int[] states = new int[CHUNK];
  private final long[] positions = new long[CHUNK];
  private final int[] nodes = new int[CHUNK];
  private final Prefetch prefetch = new Prefetch();

  GraphPrefetcher(GenomeIndex index, BatchSearch search) {
    this.search = search;
    this.stride = index.stride();
    this.positionOfState = index.positions();
    this.graph = index.genome().graph();
  }

  void run() {
    int count = 0;
    for (int pattern = 0; pattern < search.patterns().size(); pattern++) {
      for (int tail = 0; tail < stride; tail++) {
        long interval = search.interval(pattern, tail);
        for (int i = 0; i < Math.min(Interval.width(interval), STATES_PER_INTERVAL); i++) {
          states[count++] = Interval.lo(interval) + i;
          if (count == CHUNK) {
            load(count);
            count = 0;
          }
        }
      }
    }
    load(count);
  }

  private void load(int count) {
    long loaded = positionOfState.touch(states, count);
    for (int i = 0; i < count; i++) {
      positions[i] = positionOfState.get(states[i]);
    }
    for (int i = 0; i < count; i++) {
      loaded += graph.text().touch(Math.max(0, positions[i] - BASES_BEHIND));
    }
    prefetch.keep(loaded + graph.touch(positions, 0, count, nodes));
  }
}
