package org.freewheel.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.freewheel.base.SortedLongs;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.PackedArray;

/**
 * Builds a graph from sequences and from links between any two of their bases. It cuts the nodes
 * itself: at the ends of sequences, links and gaps. So no node spans two sequences.
 */
public final class GraphBuilder {
  private final PackedBases text = new PackedBases();
  private final LongArrayList sequenceStarts = new LongArrayList();
  private final LongArrayList gapBounds = new LongArrayList();
  private final LongArrayList linkEnds = new LongArrayList();

  /** The position that the next base will have. */
  public long length() {
    return text.length();
  }

  /** Starts a sequence that the last base so far does not lead to, and returns its position. */
  public long startSequence() {
    sequenceStarts.add(length());
    return length();
  }

  /**
   * Continues the current sequence. Letters other than A, C, G, T and U become gaps, and the result
   * says whether there were none.
   */
  public boolean append(byte[] letters, int from, int to) {
    if (text.appendIfAllBases(letters, from, to)) {
      return true;
    }
    for (int i = from; i < to; i++) {
      int code = Dna.code(letters[i]);
      if (code == Dna.OTHER) {
        markGap(length());
      }
      text.append(code, 1);
    }
    return false;
  }

  /** The code of a base already appended, or {@link Dna#OTHER} in a gap. */
  public int base(long position) {
    int found = Arrays.binarySearch(gapBounds.elements(), 0, gapBounds.size(), position);
    int boundsUpToHere = found >= 0 ? found + 1 : ~found;
    return boundsUpToHere % 2 == 1 ? Dna.OTHER : text.base(position);
  }

  /** Lets a path step from one base to another. Repeats and links that touch a gap are ignored. */
  public void link(long fromBase, long toBase) {
    linkEnds.add(fromBase + 1);
    linkEnds.add(toBase);
  }

  /** Ends the builder's use. */
  public SequenceGraph build() {
    text.trim();
    Nodes nodes = cutNodes();
    long[] startsSequence = Bits.allocate(nodes.count());
    for (long start : sequenceStarts) {
      if (start < length()) {
        Bits.set(startsSequence, nodes.at(start));
      }
    }
    LongArrayList pairs = new LongArrayList(nodes.count() + linkEnds.size() / 2);
    for (int node = 1; node < nodes.count(); node++) {
      if (!Bits.get(startsSequence, node)) {
        addPair(pairs, nodes, node - 1, node);
      }
    }
    for (int i = 0; i < linkEnds.size(); i += 2) {
      addPair(pairs, nodes, nodes.at(linkEnds.getLong(i) - 1), nodes.at(linkEnds.getLong(i + 1)));
    }
    SortedLongs.sortDistinct(pairs);
    return new SequenceGraph(text, nodes, Links.of(nodes.count(), pairs.elements(), pairs.size()));
  }

  private void markGap(long position) {
    if (!gapBounds.isEmpty() && gapBounds.topLong() == position) {
      gapBounds.popLong();
    } else {
      gapBounds.add(position);
    }
    gapBounds.add(position + 1);
  }

  private Nodes cutNodes() {
    LongArrayList cuts = LongArrayList.of(0, length());
    cuts.addAll(sequenceStarts);
    cuts.addAll(gapBounds);
    cuts.addAll(linkEnds);
    SortedLongs.sortDistinct(cuts);
    if (cuts.getLong(0) < 0 || cuts.topLong() > length()) {
      throw new IllegalStateException("a link leaves the text");
    }
    return new Nodes(
        PackedArray.of(cuts.size(), cuts::getLong),
        BitVector.of(cuts.size() - 1, node -> base(cuts.getLong((int) node)) == Dna.OTHER));
  }

  private static void addPair(LongArrayList pairs, Nodes nodes, int from, int to) {
    if (!nodes.isGap(from) && !nodes.isGap(to)) {
      pairs.add((long) to << 32 | from);
    }
  }
}
