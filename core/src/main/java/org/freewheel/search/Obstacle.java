package org.freewheel.search;

import org.freewheel.graph.SequenceGraph;

/**
 * The base at which a long match last failed. In a homopolymer or a tandem repeat, thousands of
 * neighbouring ends fail at that same base, and looking there first spares reading up to it.
 */
final class Obstacle {
  /** A walk this short costs no more than the look. */
  private static final int SHORT_WALK = 256;

  private final SequenceGraph graph;
  private final Patterns patterns;
  private int node = -1;
  private long position;

  Obstacle(SequenceGraph graph, Patterns patterns) {
    this.graph = graph;
    this.patterns = patterns;
  }

  /** Notes that a walk leftwards from this base matched just so many bases. */
  void met(int lastNode, long lastBase, int matched) {
    if (matched > SHORT_WALK) {
      node = lastNode;
      position = lastBase - matched;
    }
  }

  /** True only if the pattern cannot end at this base. */
  boolean blocks(int pattern, int lastNode, long lastBase) {
    long back = lastBase - position;
    if (lastNode != node || back < 0 || back >= patterns.length(pattern)) {
      return false;
    }
    if (position < graph.nodes().start(node)) {
      return graph.predecessors().count(node) == 0;
    }
    return graph.text().base(position) != patterns.text().base(patterns.lastBase(pattern) - back);
  }
}
