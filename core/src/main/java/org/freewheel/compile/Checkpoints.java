package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.freewheel.base.BadInputException;
import org.freewheel.graph.Links;
import org.freewheel.graph.Nodes;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.succinct.BitVector;

/**
 * The graph as the compiler sees it: read leftwards, with its checkpoints numbered in text order.
 *
 * <p>A <em>cursor</em> is the position of the next base to read, or {@link #START} once a walk has
 * left the graph through an entry. There it reads the sentinel {@code $} for ever.
 */
final class Checkpoints {
  static final long START = -1;

  /** Stands for the initial state where a checkpoint is expected. */
  static final int INITIAL = -1;

  /** The symbol of {@code $}. A base's symbol is its code plus one. */
  static final int SENTINEL = 0;

  static final int SYMBOLS = 5;

  static final int CHUNK = 1 << 12;

  private static final int MAX_STATES = Integer.MAX_VALUE - 16;

  /** Takes checkpoints one by one. */
  interface Visitor {
    void visit(int checkpoint, long position);
  }

  /** Takes an edge: the checkpoint it leaves, and its label as packed bases. */
  interface EdgeVisitor {
    void visit(int source, int label, int length);
  }

  private final SequenceGraph graph;
  private final Nodes nodes;
  private final BitSet entries;
  private final BitVector positions;
  private final int count;

  Checkpoints(SequenceGraph graph, CompileOptions options) {
    Phases phases = new Phases(graph, options.stride());
    this.graph = graph;
    this.nodes = graph.nodes();
    this.entries = phases.entries();
    this.positions = Windows.checkpoints(graph, phases, options);
    this.count = requireFits(positions.ones(), "states");
  }

  static int requireFits(long count, String things) {
    if (count > MAX_STATES) {
      throw new BadInputException(
          "the graph needs %,d %s or more, and an index holds %,d; use the largest --stride"
              .formatted(count, things, MAX_STATES));
    }
    return (int) count;
  }

  SequenceGraph graph() {
    return graph;
  }

  int count() {
    return count;
  }

  long position(int checkpoint) {
    return positions.select(checkpoint);
  }

  /** The number of runs of checkpoints, each a task for one thread. */
  int chunks() {
    return Math.floorDiv(count - 1, CHUNK) + 1;
  }

  void forEachIn(int chunk, Visitor visitor) {
    int first = chunk * CHUNK;
    int limit = first + Math.min(CHUNK, count - first);
    long position = position(first) - 1;
    for (int checkpoint = first; checkpoint < limit; checkpoint++) {
      position = positions.nextOne(position + 1);
      visitor.visit(checkpoint, position);
    }
  }

  int symbol(long cursor) {
    return cursor == START ? SENTINEL : graph.text().base(cursor) + 1;
  }

  /** How many bases can be read from a position on, leftwards, before its node ends. */
  long runFrom(long position) {
    return position + 1 - nodes.start(nodes.at(position));
  }

  /** Adds the cursors that follow once the symbol at {@code cursor} is read. */
  void addNext(long cursor, LongArrayList next) {
    if (cursor == START) {
      next.add(START);
      return;
    }
    int node = nodes.at(cursor);
    if (cursor > nodes.start(node)) {
      next.add(cursor - 1);
      return;
    }
    if (entries.get(node)) {
      next.add(START);
    }
    Links predecessors = graph.predecessors();
    for (int link = predecessors.first(node), limit = predecessors.limit(node);
        link < limit;
        link++) {
      next.add(nodes.end(predecessors.neighbour(link)) - 1);
    }
  }

  /** Visits each path that leads from one checkpoint to the next, at {@code position}. */
  void forEachEdgeInto(long position, EdgeVisitor visitor) {
    extendEdge(nodes.at(position), position, 0, 0, visitor);
  }

  private void extendEdge(int node, long from, int labelSoFar, int lengthSoFar, EdgeVisitor edges) {
    int label = labelSoFar;
    int length = lengthSoFar;
    for (long position = from, start = nodes.start(node); position >= start; position--) {
      if (length > 0 && positions.get(position)) {
        edges.visit((int) positions.rank(position), label, length);
        return;
      }
      label = label << 2 | graph.text().base(position);
      length++;
    }
    if (entries.get(node)) {
      edges.visit(INITIAL, label, length);
    }
    Links predecessors = graph.predecessors();
    for (int link = predecessors.first(node); link < predecessors.limit(node); link++) {
      int previous = predecessors.neighbour(link);
      extendEdge(previous, nodes.end(previous) - 1, label, length, edges);
    }
  }
}
