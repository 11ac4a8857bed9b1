package org.freewheel.compile;

import java.util.Arrays;
import java.util.BitSet;
import org.freewheel.graph.Links;
import org.freewheel.graph.Nodes;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;

/**
 * Chooses the checkpoints: the bases that become states.
 *
 * <p>Cutting after each base of phase 0 leaves windows. If all paths through a window have the
 * stride's length, and they are few, only its last bases are checkpoints. Any other window is
 * <em>dense</em>: every base is a checkpoint, which brings paths back in phase after an indel. So
 * the edges into a checkpoint all have one length, and so have the edges out of it.
 *
 * <p>Only windows that touch a link can be dense. They are unions of the nodes' heads (up to the
 * first base of phase 0) and tails (after the last one).
 */
final class Windows {
  private final SequenceGraph graph;
  private final Nodes nodes;
  private final Phases phases;
  private final int stride;
  private final int tooManyPaths;
  private final int[] parent;
  private final byte[] pathsIntoNode;
  private final BitSet dense = new BitSet();

  private Windows(SequenceGraph graph, Phases phases, CompileOptions options) {
    this.graph = graph;
    this.nodes = graph.nodes();
    this.phases = phases;
    this.stride = options.stride();
    this.tooManyPaths = options.limits().windowPaths() + 1;
    this.parent = new int[Math.multiplyExact(2, nodes.count())];
    this.pathsIntoNode = new byte[nodes.count()];
    Arrays.setAll(parent, part -> part);
  }

  /** One bit for each position of the graph. */
  static BitVector checkpoints(SequenceGraph graph, Phases phases, CompileOptions options) {
    Windows windows = new Windows(graph, phases, options);
    windows.joinParts();
    windows.markIrregular();
    windows.markBranchy();
    return windows.checkpointBits();
  }

  private void joinParts() {
    Links predecessors = graph.predecessors();
    for (int node = 0; node < nodes.count(); node++) {
      if (!isCut(node)) {
        join(head(node), tail(node));
      }
      for (int link = predecessors.first(node); link < predecessors.limit(node); link++) {
        join(tail(predecessors.neighbour(link)), head(node));
      }
    }
  }

  private void markIrregular() {
    Links predecessors = graph.predecessors();
    for (int node = 0; node < nodes.count(); node++) {
      boolean irregular = phases.entries().get(node);
      for (int link = predecessors.first(node); link < predecessors.limit(node); link++) {
        irregular |= phases.after(predecessors.neighbour(link)) != phases.of(node);
      }
      if (irregular) {
        dense.set(head(node));
      }
      if (graph.successors().count(node) == 0) {
        dense.set(tail(node));
      }
    }
  }

  private void markBranchy() {
    byte[] pathsInWindow = new byte[parent.length];
    for (int node = 0; node < nodes.count(); node++) {
      int window = head(node);
      if (isCut(node) && !dense.get(window)) {
        pathsInWindow[window] = capped(pathsInWindow[window] + pathsInto(node));
        dense.set(window, pathsInWindow[window] == tooManyPaths);
      }
    }
  }

  // The phase grows along every path of a regular window, so this recurses less than a stride deep.
  private int pathsInto(int node) {
    if (pathsIntoNode[node] == 0) {
      Links predecessors = graph.predecessors();
      for (int link = predecessors.first(node); link < predecessors.limit(node); link++) {
        int from = predecessors.neighbour(link);
        pathsIntoNode[node] = capped(pathsIntoNode[node] + (isCut(from) ? 1 : pathsInto(from)));
      }
    }
    return pathsIntoNode[node];
  }

  private BitVector checkpointBits() {
    long[] bits = Bits.allocate(graph.length());
    for (int node = 0; node < nodes.count(); node++) {
      if (nodes.isGap(node)) {
        continue;
      }
      long start = nodes.start(node);
      long end = nodes.end(node);
      long firstCut = Math.min(start + firstCutOffset(node), end);
      setEvery(bits, firstCut, end, stride);
      if (dense.get(head(node))) {
        setEvery(bits, start, firstCut, 1);
      }
      if (isCut(node) && dense.get(tail(node))) {
        setEvery(bits, end - 1 - (end - 1 - firstCut) % stride, end, 1);
      }
    }
    return new BitVector(bits, graph.length());
  }

  private static void setEvery(long[] bits, long from, long to, int step) {
    for (long position = from; position < to; position += step) {
      Bits.set(bits, position);
    }
  }

  private int firstCutOffset(int node) {
    return (stride - phases.of(node)) % stride;
  }

  private boolean isCut(int node) {
    return firstCutOffset(node) < nodes.length(node);
  }

  private byte capped(int paths) {
    return (byte) Math.min(paths, tooManyPaths);
  }

  private int head(int node) {
    return window(2 * node);
  }

  private int tail(int node) {
    return window(2 * node + 1);
  }

  private int window(int part) {
    int root = part;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private void join(int window, int other) {
    parent[Math.max(window, other)] = Math.min(window, other);
  }
}
