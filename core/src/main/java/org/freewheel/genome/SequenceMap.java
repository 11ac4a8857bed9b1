package org.freewheel.genome;

import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.Nodes;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;

/**
 * Says which sequence a node was cut from, for sequences that run from some node to the end of the
 * text. It takes no space in a file when none was cut.
 */
final class SequenceMap {
  private final Nodes nodes;
  private final BitVector startsSequence;
  private final int firstNode;

  private SequenceMap(Nodes nodes, BitVector startsSequence) {
    this.nodes = nodes;
    this.startsSequence = startsSequence;
    firstNode = nodes.count() - (int) startsSequence.size();
  }

  /** For sequences, none of them empty, that start at these ascending positions. */
  static SequenceMap of(Nodes nodes, LongList starts) {
    int firstNode = starts.isEmpty() ? nodes.count() : nodes.at(starts.getLong(0));
    long[] bits = Bits.allocate(nodes.count() - firstNode);
    starts.forEach(start -> Bits.set(bits, nodes.at(start) - firstNode));
    return new SequenceMap(nodes, new BitVector(bits, nodes.count() - firstNode));
  }

  boolean covers(int node) {
    return node >= firstNode;
  }

  int sequenceOf(int node) {
    return (int) startsSequence.rank(node - firstNode + 1) - 1;
  }

  /** Where the node's sequence starts in the text. */
  long start(int node) {
    return nodes.start(
        startsSequence.get(node - firstNode)
            ? node
            : firstNode + (int) startsSequence.select(sequenceOf(node)));
  }

  /** Where the node's sequence ends in the text. */
  long end(int node) {
    return nodes.start(firstNode + (int) startsSequence.nextOne(node - firstNode + 1));
  }

  void write(BinaryOutput out) throws IOException {
    startsSequence.write(out);
  }

  static SequenceMap read(BinaryInput in, Nodes nodes) throws IOException {
    return new SequenceMap(nodes, BitVector.read(in));
  }
}
