package org.freewheel.index;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.MonotoneSequence;
import org.freewheel.succinct.SortedKeys;

/**
 * The edges whose labels have one length, numbered by label and then by source. By Axioms 3 and 4
 * that is also the order of their targets, so following a label is one rank and one lookup.
 *
 * <p>A label is a code from 0 up, and codes are in the labels' colexicographic order.
 */
public final class EdgeTable {
  private final int labelLength;
  private final int states;
  private final SortedKeys keys;
  private final MonotoneSequence targets;

  private EdgeTable(int labelLength, int states, SortedKeys keys, MonotoneSequence targets) {
    this.labelLength = labelLength;
    this.states = states;
    this.keys = keys;
    this.targets = targets;
  }

  public int labelLength() {
    return labelLength;
  }

  public int size() {
    return keys.size();
  }

  /**
   * The number of edges with a smaller label, or with this label and a smaller source. The source
   * may be the number of states; with source 0, the label may be the number of codes.
   */
  public int edgesBefore(long label, int source) {
    return keys.rank(key(label, source));
  }

  /** The rank of this key in {@link #keys()} is {@link #edgesBefore}. */
  public long key(long label, int source) {
    return label * states + source;
  }

  public SortedKeys keys() {
    return keys;
  }

  public MonotoneSequence targets() {
    return targets;
  }

  public int target(int edge) {
    return targets.get(edge);
  }

  /** Takes logarithmic time. */
  public int source(int edge) {
    return (int) (keys.get(edge) % states);
  }

  /** The source of an edge that is known to have this label and to leave {@code [lo, hi)}. */
  public int source(int edge, long label, int lo, int hi) {
    long base = label * states;
    return (int) (keys.get(edge, base + lo, base + hi) - base);
  }

  /** One for each state that has an edge in this table. */
  public BitVector sources() {
    long[] sources = Bits.allocate(states);
    keys.forEach(key -> Bits.set(sources, key % states));
    return new BitVector(sources, states);
  }

  /** Takes logarithmic time. */
  public long label(int edge) {
    return keys.get(edge) / states;
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInt(labelLength);
    keys.write(out);
    targets.write(out);
  }

  static EdgeTable read(BinaryInput in, int states) throws IOException {
    return new EdgeTable(in.readInt(), states, SortedKeys.read(in), MonotoneSequence.read(in));
  }

  /** Takes exactly the announced number of edges, by label, then source, then target. */
  public static final class Builder {
    private final int labelLength;
    private final int states;
    private final SortedKeys.Builder keys;
    private final MonotoneSequence.Builder targets;

    /** The product of {@code labelCodes} and {@code states} must not pass 2^62. */
    public Builder(int labelLength, long labelCodes, int states, int edges) {
      this.labelLength = labelLength;
      this.states = states;
      this.keys = new SortedKeys.Builder(edges, Math.multiplyExact(labelCodes, states));
      this.targets = new MonotoneSequence.Builder(edges);
    }

    public void add(long label, int source, int target) {
      keys.add(label * states + source);
      targets.add(target);
    }

    public EdgeTable build() {
      return new EdgeTable(labelLength, states, keys.build(), targets.build());
    }
  }
}
