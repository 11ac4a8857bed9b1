package org.freewheel.graph;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.MonotoneSequence;
import org.freewheel.succinct.PackedArray;

/** Each node's neighbours on one side, in ascending order, at links {@code [first, limit)}. */
public final class Links {
  private final MonotoneSequence firsts;
  private final PackedArray neighbours;

  private Links(MonotoneSequence firsts, PackedArray neighbours) {
    this.firsts = firsts;
    this.neighbours = neighbours;
  }

  /** From distinct sorted pairs, each a node in the high half and its neighbour in the low. */
  static Links of(int nodes, long[] pairs, int count) {
    MonotoneSequence.Builder firsts = new MonotoneSequence.Builder(nodes + 1);
    PackedArray neighbours = new PackedArray(count, nodes);
    int link = 0;
    for (int node = 0; node <= nodes; node++) {
      firsts.add(link);
      for (; link < count && pairs[link] >>> 32 == node; link++) {
        neighbours.initialize(link, pairs[link] & Integer.MAX_VALUE);
      }
    }
    return new Links(firsts.build(), neighbours);
  }

  public int size() {
    return (int) neighbours.size();
  }

  public int first(int node) {
    return firsts.get(node);
  }

  public int limit(int node) {
    return firsts.get(node + 1);
  }

  public int count(int node) {
    return limit(node) - first(node);
  }

  public int neighbour(int link) {
    return (int) neighbours.get(link);
  }

  /** Loads the memory that says where the listed nodes' links are, for a prefetch. */
  long touch(int[] nodes, int count) {
    return firsts.touch(nodes, count);
  }

  /** Loads the listed nodes' neighbours, for a prefetch, and overwrites the list. */
  public long touchNeighbours(int[] nodes, int count) {
    for (int i = 0; i < count; i++) {
      nodes[i] = first(nodes[i]);
    }
    return neighbours.touch(nodes, count);
  }

  /** The same links, seen from their other ends. */
  Links reversed() {
    int nodes = firsts.size() - 1;
    int[] limits = new int[nodes + 1];
    for (int link = 0; link < size(); link++) {
      limits[neighbour(link)]++;
    }
    for (int node = 1; node <= nodes; node++) {
      limits[node] += limits[node - 1];
    }
    PackedArray reversed = new PackedArray(size(), nodes);
    int link = size();
    for (int node = nodes - 1; node >= 0; node--) {
      for (int first = first(node); link > first; link--) {
        reversed.initialize(--limits[neighbour(link - 1)], node);
      }
    }
    return new Links(MonotoneSequence.of(limits), reversed);
  }

  void write(BinaryOutput out) throws IOException {
    firsts.write(out);
    neighbours.write(out);
  }

  static Links read(BinaryInput in) throws IOException {
    return new Links(MonotoneSequence.read(in), PackedArray.read(in));
  }
}
