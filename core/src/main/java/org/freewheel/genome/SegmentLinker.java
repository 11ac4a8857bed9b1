package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.freewheel.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns the links of a GFA into links between bases. A link lets a walk hop, spelling nothing, from
 * a point of one segment to the same point of the next, at the end of their overlap. Hops follow
 * one another where an overlap is as long as a segment, so each is searched to its ends.
 *
 * <p>Hopping at the start of an overlap spells the second segment's version of it. That adds
 * nothing, and is left out, if all overlaps agree.
 */
final class SegmentLinker {
  private static final int USUAL_POINTS = 16;

  private final String file;
  private final SegmentLayout layout;
  private final GraphBuilder graph;
  private final boolean hopsAtStarts;
  private final LinkBudget budget;
  private final List<Bridges.Bridge> bridges = new ArrayList<>();
  private final List<Point> queue = new ArrayList<>();
  private final LongOpenHashSet seen = new LongOpenHashSet(USUAL_POINTS);

  /** The point before a base of a sequence, or after its last, and the point that hopped here. */
  private record Point(int sequence, int offset, @Nullable Point previous) {}

  SegmentLinker(String file, SegmentLayout layout, GraphBuilder graph, boolean hopsAtStarts) {
    this.file = file;
    this.layout = layout;
    this.graph = graph;
    this.hopsAtStarts = hopsAtStarts;
    budget = new LinkBudget(layout.linkCount());
  }

  /** Adds all links, and returns those that pass through other segments. */
  List<Bridges.Bridge> link() {
    for (int sequence = 0; sequence < layout.count(); sequence++) {
      int length = layout.length(sequence);
      linkFrom(sequence, length);
      int done = 0;
      for (int link = layout.firstLink(sequence); link < layout.linkLimit(sequence); link++) {
        if (hopsAtStarts && layout.overlap(link) > done && layout.overlap(link) < length) {
          done = layout.overlap(link);
          linkFrom(sequence, length - done);
        }
      }
    }
    return bridges;
  }

  /** Goes breadth first, so that each link passes through the fewest segments. */
  private void linkFrom(int sequence, int offset) {
    long fromBase = layout.start(sequence) + offset - 1;
    queue.clear();
    seen.clear();
    seen.trim(USUAL_POINTS);
    reach(sequence, offset, null);
    for (int next = 0; next < queue.size(); next++) {
      Point point = queue.get(next);
      if (next > 0 && point.offset < layout.length(point.sequence)) {
        addLink(fromBase, point);
      }
      hopFrom(point);
    }
  }

  private void hopFrom(Point point) {
    int rest = layout.length(point.sequence) - point.offset;
    int limit = layout.linkLimit(point.sequence);
    if (rest == 0) {
      for (int link = layout.firstLink(point.sequence); link < limit; link++) {
        reach(layout.target(link), layout.overlap(link), point);
      }
    } else if (hopsAtStarts) {
      int link = layout.firstLink(point.sequence, rest);
      for (; link < limit && layout.overlap(link) == rest; link++) {
        reach(layout.target(link), 0, point);
      }
    }
  }

  private void reach(int sequence, int offset, @Nullable Point previous) {
    spend(previous == null ? 0 : 1);
    if (seen.add(((long) sequence << Integer.SIZE) | offset)) {
      queue.add(new Point(sequence, offset, previous));
    }
  }

  private void addLink(long fromBase, Point point) {
    long toBase = layout.start(point.sequence) + point.offset;
    graph.link(fromBase, toBase);
    IntList passed = new IntArrayList();
    for (Point at = point.previous; at != null && at.previous != null; at = at.previous) {
      passed.add(layout.handle(at.sequence));
    }
    if (!passed.isEmpty()) {
      spend(passed.size());
      Collections.reverse(passed);
      bridges.add(new Bridges.Bridge(fromBase, toBase, passed));
    }
  }

  private void spend(int links) {
    if (!budget.spend(links)) {
      throw new TooManyLinksException(
          file + ": chains of segments that lie wholly within overlaps",
          budget,
          "remove the contained segments");
    }
  }
}
