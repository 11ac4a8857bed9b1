package org.freewheel.graph;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * A directed graph that spells DNA; it may have cycles. Its bases lie in one text, and a position
 * is an offset there. A link joins the last base of a node to the first base of a node.
 */
public record SequenceGraph(PackedBases text, Nodes nodes, Links predecessors, Links successors) {
  SequenceGraph(PackedBases text, Nodes nodes, Links predecessors) {
    this(text, nodes, predecessors, predecessors.reversed());
  }

  /** The number of positions, those in gaps included. */
  public long length() {
    return text.length();
  }

  /** Loads the bases and nodes at some positions, for a prefetch, and lists nodes near them. */
  public long touch(long[] positions, int from, int count, int[] nearNodes) {
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += text.touch(positions[from + i]);
    }
    for (int i = 0; i < count; i++) {
      nearNodes[i] = nodes.near(Math.max(0, positions[from + i]));
    }
    return loaded + nodes.touch(nearNodes, count) + predecessors.touch(nearNodes, count);
  }

  public void write(BinaryOutput out) throws IOException {
    text.write(out);
    nodes.write(out);
    predecessors.write(out);
  }

  public static SequenceGraph read(BinaryInput in) throws IOException {
    return new SequenceGraph(PackedBases.read(in), Nodes.read(in), Links.read(in));
  }
}
