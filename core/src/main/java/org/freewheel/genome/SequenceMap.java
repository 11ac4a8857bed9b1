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
  private final BitVector firstNodes;
  private final int firstCovered;

  private SequenceMap(Nodes nodes, BitVector firstNodes) {
    this.nodes = nodes;
    this.firstNodes = firstNodes;
    firstCovered = nodes.count() - (int) firstNodes.size();
  }

  /** For sequences, none of them empty, that start at these ascending positions. */
  static SequenceMap of(Nodes nodes, LongList starts) {
    int firstCovered = starts.isEmpty() ? nodes.count() : nodes.at(starts.getLong(0));
    long[] bits = Bits.allocate(nodes.count() - firstCovered);
    starts.forEach(start -> Bits.set(bits, nodes.at(start) - firstCovered));
    return new SequenceMap(nodes, new BitVector(bits, nodes.count() - firstCovered));
  }

  boolean covers(int node) {
    return node >= firstCovered;
  }

  boolean startsSequence(int node) {
    return firstNodes.get(node - firstCovered);
  }

  int sequenceOf(int node) {
    return (int) firstNodes.rank(node - firstCovered + 1) - 1;
  }

  /** Where the node's sequence starts in the text. */
  long start(int node) {
    return nodes.start(
        startsSequence(node) ? node : firstCovered + (int) firstNodes.select(sequenceOf(node)));
  }

  /** Where the node's sequence ends in the text. */
  long end(int node) {
    return nodes.start(firstCovered + (int) firstNodes.nextOne(node - firstCovered + 1));
  }

  void write(BinaryOutput out) throws IOException {
    firstNodes.write(out);
  }

  static SequenceMap read(BinaryInput in, Nodes nodes) throws IOException {
    return new SequenceMap(nodes, BitVector.read(in));
  }
}
