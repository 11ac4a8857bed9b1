package org.freewheel.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.freewheel.graph.PackedBases;
import org.freewheel.graph.SequenceGraph;

/**
 * Groups of (checkpoint, cursor) pairs whose contexts have one depth and may have to grow. Groups
 * are in the order of their contexts, and the pairs of a group in ascending order.
 */
final class OpenGroups {
  private final int depth;
  private final IntArrayList checkpoints = new IntArrayList();
  private final LongArrayList cursors = new LongArrayList();
  private final IntArrayList bounds = IntArrayList.of(0);
  private final PackedBases contexts = new PackedBases();

  OpenGroups(int depth) {
    this.depth = depth;
  }

  void addPair(int checkpoint, long cursor) {
    checkpoints.add(checkpoint);
    cursors.add(cursor);
  }

  void addPairs(OpenGroups other) {
    checkpoints.addAll(other.checkpoints);
    cursors.addAll(other.cursors);
  }

  /** Makes a group of the pairs added since the last one. */
  void endGroup(Context context) {
    bounds.add(checkpoints.size());
    context.appendTo(contexts, depth);
  }

  int depth() {
    return depth;
  }

  int groups() {
    return bounds.size() - 1;
  }

  int pairs() {
    return checkpoints.size();
  }

  int firstPair(int group) {
    return bounds.getInt(group);
  }

  int checkpoint(int pair) {
    return checkpoints.getInt(pair);
  }

  long cursor(int pair) {
    return cursors.getLong(pair);
  }

  /** Loads the graph at the cursors of some pairs, as many as {@code scratch} holds. */
  long touch(SequenceGraph graph, int firstPair, int[] scratch) {
    int count = Math.min(scratch.length, pairs() - firstPair);
    return graph.touch(cursors.elements(), firstPair, count, scratch);
  }

  void loadContext(int group, Context context) {
    context.load(contexts, (long) group * depth, depth);
  }
}
