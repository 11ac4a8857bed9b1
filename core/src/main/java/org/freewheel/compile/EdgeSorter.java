package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.freewheel.base.SortedLongs;
import org.freewheel.base.Workers;
import org.freewheel.index.EdgeTable;

/**
 * Gathers edges of one label length in any order, a word each, and makes a table of them. They are
 * sorted by target first; the Wheeler axioms make that the table's order, and the table checks it.
 */
final class EdgeSorter {
  // A word holds, from the top: the target's low bits, the label, the source.
  private static final int TARGET_BITS = 16;
  private static final int LABEL_BITS = 2 * CompileOptions.MAX_STRIDE;
  private static final int SOURCE_BITS = 31;

  private final int labelLength;
  private final int states;
  private final LongArrayList[] edgesOfBlock;

  EdgeSorter(int labelLength, int states) {
    this.labelLength = labelLength;
    this.states = states;
    this.edgesOfBlock = new LongArrayList[(states >>> TARGET_BITS) + 1];
    Arrays.setAll(edgesOfBlock, block -> new LongArrayList());
  }

  void add(int source, int label, int target) {
    long lowTarget = target & ((1 << TARGET_BITS) - 1);
    edgesOfBlock[target >>> TARGET_BITS].add(
        (((lowTarget << LABEL_BITS) | label) << SOURCE_BITS) | source);
  }

  /** Empties the sorters, one from each thread, into one table. */
  static EdgeTable merge(List<EdgeSorter> sorters, Workers workers) {
    EdgeSorter merged = sorters.get(0);
    workers.forEach(
        merged.edgesOfBlock.length,
        block -> {
          List<LongArrayList> parts = sorters.stream().map(sorter -> sorter.take(block)).toList();
          merged.edgesOfBlock[block] = sortDistinct(parts);
        });
    return merged.toTable();
  }

  /** Most targets have one edge, so counting by target leaves little to sort. */
  private static LongArrayList sortDistinct(List<LongArrayList> parts) {
    int[] starts = new int[(1 << TARGET_BITS) + 1];
    parts.forEach(part -> part.forEach(edge -> starts[lowTarget(edge)]++));
    for (int target = 1; target < starts.length; target++) {
      starts[target] += starts[target - 1];
    }
    long[] sorted = new long[starts[1 << TARGET_BITS]];
    parts.forEach(part -> part.forEach(edge -> sorted[--starts[lowTarget(edge)]] = edge));
    for (int target = 0; target < 1 << TARGET_BITS; target++) {
      if (starts[target + 1] - starts[target] > 1) {
        Arrays.sort(sorted, starts[target], starts[target + 1]);
      }
    }
    return LongArrayList.wrap(sorted, SortedLongs.sortDistinct(sorted, sorted.length));
  }

  private static int lowTarget(long edge) {
    return (int) (edge >>> (SOURCE_BITS + LABEL_BITS));
  }

  private LongArrayList take(int block) {
    LongArrayList edges = edgesOfBlock[block];
    edgesOfBlock[block] = new LongArrayList();
    return edges;
  }

  private EdgeTable toTable() {
    long count = Arrays.stream(edgesOfBlock).mapToLong(LongArrayList::size).sum();
    EdgeTable.Builder table =
        new EdgeTable.Builder(
            labelLength, 1L << (2 * labelLength), states, Checkpoints.requireFits(count, "edges"));
    for (int block = 0; block < edgesOfBlock.length; block++) {
      LongArrayList edges = take(block);
      for (int i = 0; i < edges.size(); i++) {
        long edge = edges.getLong(i);
        table.add(
            (edge >>> SOURCE_BITS) & ((1 << LABEL_BITS) - 1),
            (int) edge & Integer.MAX_VALUE,
            (block << TARGET_BITS) | lowTarget(edge));
      }
    }
    return table.build();
  }
}
