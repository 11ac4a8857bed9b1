package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.freewheel.graph.Links;
import org.freewheel.graph.SequenceGraph;

/**
 * Gives every base a coordinate modulo the stride, along the first path that reaches it. The
 * lowest-numbered successor is tried first, which follows the reference where there is one.
 */
final class Phases {
  private static final byte UNSEEN = -1;

  private final SequenceGraph graph;
  private final int stride;
  private final byte[] phases;
  private final BitSet entries = new BitSet();
  private final LongArrayList pending = new LongArrayList();

  Phases(SequenceGraph graph, int stride) {
    this.graph = graph;
    this.stride = stride;
    phases = new byte[graph.nodes().count()];
    Arrays.fill(phases, UNSEEN);
    for (int node = 0; node < phases.length; node++) {
      if (graph.predecessors().count(node) == 0) {
        enterAt(node);
      }
    }
    for (int node = 0; node < phases.length; node++) {
      enterAt(node); // Only cycles that no start reaches, and what follows them, are left.
    }
  }

  /** The phase of the node's first base. */
  int of(int node) {
    return phases[node];
  }

  /** The phase that a base would have right after the node. */
  int after(int node) {
    return (int) ((phases[node] + graph.nodes().length(node)) % stride);
  }

  /** The nodes that the initial state leads to. Every node can be reached from one of them. */
  BitSet entries() {
    return entries;
  }

  private void enterAt(int entry) {
    if (phases[entry] != UNSEEN || graph.nodes().isGap(entry)) {
      return;
    }
    entries.set(entry);
    Links successors = graph.successors();
    pending.push(entry);
    while (!pending.isEmpty()) {
      long top = pending.popLong();
      int node = (int) top;
      if (phases[node] == UNSEEN) {
        phases[node] = (byte) (top >>> 32);
        long next = (long) after(node) << 32;
        for (int link = successors.limit(node) - 1; link >= successors.first(node); link--) {
          pending.push(next | successors.neighbour(link));
        }
      }
    }
  }
}
