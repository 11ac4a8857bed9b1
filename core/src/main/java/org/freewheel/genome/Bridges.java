package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.Nodes;
import org.freewheel.succinct.MonotoneSequence;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.SortedKeys;

/**
 * The segments that links pass through without spelling a base, which a walk must still name. Those
 * of a link are the entries of {@code handles} from its {@link #first} to its {@link #limit}.
 */
record Bridges(int nodeCount, SortedKeys links, MonotoneSequence bounds, PackedArray handles) {
  record Bridge(long fromBase, long toBase, IntList handles) {}

  static Bridges of(Nodes nodes, List<Bridge> bridges) {
    long count = nodes.count();
    ToLongFunction<Bridge> key = link -> nodes.at(link.fromBase) * count + nodes.at(link.toBase);
    SortedKeys.Builder links = new SortedKeys.Builder(bridges.size(), count * count);
    IntList bounds = IntArrayList.of(0);
    IntList handles = new IntArrayList();
    for (Bridge bridge : bridges.stream().sorted(Comparator.comparingLong(key)).toList()) {
      links.add(key.applyAsLong(bridge));
      handles.addAll(bridge.handles);
      bounds.add(handles.size());
    }
    return new Bridges(
        nodes.count(),
        links.build(),
        MonotoneSequence.of(bounds.toIntArray()),
        PackedArray.of(handles.size(), handles::getInt));
  }

  int first(int from, int to) {
    return links.size() == 0 ? 0 : bounds.get(links.rank((long) from * nodeCount + to));
  }

  int limit(int from, int to) {
    return first(from, to + 1);
  }

  void write(BinaryOutput out) throws IOException {
    links.write(out);
    bounds.write(out);
    handles.write(out);
  }

  static Bridges read(BinaryInput in, Nodes nodes) throws IOException {
    return new Bridges(
        nodes.count(), SortedKeys.read(in), MonotoneSequence.read(in), PackedArray.read(in));
  }
}
