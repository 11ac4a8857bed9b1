package org.freewheel.graph;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.PackedArray;

/**
 * A text cut into nodes, numbered from left to right. A gap is a node of letters that match
 * nothing: it keeps its place in the text and has no links.
 */
public final class Nodes {
  private final PackedArray starts;
  private final BitVector gaps;
  private final int slotBits;
  private final int[] nodeAtSlot;

  /** The starts end with the text's length. */
  Nodes(PackedArray starts, BitVector gaps) {
    this.starts = starts;
    this.gaps = gaps;
    long length = starts.get(count());
    slotBits = Math.min(Bits.width(length / Math.max(count(), 1)), 16);
    nodeAtSlot = new int[(int) (length >>> slotBits) + 2];
    int node = 0;
    for (int slot = 0; slot < nodeAtSlot.length; slot++) {
      while (node + 1 < count() && end(node) <= (long) slot << slotBits) {
        node++;
      }
      nodeAtSlot[slot] = node;
    }
  }

  public int count() {
    return (int) starts.size() - 1;
  }

  public long start(int node) {
    return starts.get(node);
  }

  /** The position after the node's last base. */
  public long end(int node) {
    return starts.get(node + 1L);
  }

  public long length(int node) {
    return end(node) - start(node);
  }

  public boolean isGap(int node) {
    return gaps.get(node);
  }

  /** The node that holds {@code position}. */
  public int at(long position) {
    int slot = (int) (position >>> slotBits);
    return starts.lowerBound(nodeAtSlot[slot] + 1, nodeAtSlot[slot + 1] + 1, position + 1) - 1;
  }

  /** A node at or shortly before {@code position}, for the price of one load. */
  int near(long position) {
    return nodeAtSlot[(int) (position >>> slotBits)];
  }

  /** Loads the memory of the first {@code count} listed nodes, for a prefetch. */
  long touch(int[] nodes, int count) {
    return starts.touch(nodes, count);
  }

  void write(BinaryOutput out) throws IOException {
    starts.write(out);
    gaps.write(out);
  }

  static Nodes read(BinaryInput in) throws IOException {
    return new Nodes(PackedArray.read(in), BitVector.read(in));
  }
}
