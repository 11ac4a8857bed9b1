package org.freewheel.genome;

import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Finds the span of the reference from the first to the last base that a path shares with it.
 *
 * <p>A reference can pass a segment many times. The node with the fewest visits is the anchor, and
 * every other node takes the visit nearest to where the anchor's visit expects it. Of the anchor's
 * visits, the one with the least distance in all is used.
 */
record ReferenceProjection(Nodes nodes, SequenceMap sequences, ReferenceVisits visits) {
  private static final int MAX_ANCHOR_VISITS = 16;
  private static final int NONE = -1;

  void project(GraphPath path, Location location) {
    int anchor = leastVisitedStep(path);
    if (anchor == NONE) {
      return;
    }
    int sequence = sequenceAt(path, anchor);
    int first = visits.firsts().get(sequence);
    int candidates = Math.min(visits.count(sequence), MAX_ANCHOR_VISITS);
    int best = first;
    long least = Long.MAX_VALUE;
    for (int visit = first; candidates > 1 && least > 0 && visit < first + candidates; visit++) {
      long distance = follow(path, anchor, visit, null);
      if (distance < least) {
        least = distance;
        best = visit;
      }
    }
    visits.names().appendTo(location.referenceName, (int) visits.paths().get(best));
    location.referenceStart = Long.MAX_VALUE;
    follow(path, anchor, best, location);
  }

  private int leastVisitedStep(GraphPath path) {
    int best = NONE;
    int fewest = Integer.MAX_VALUE;
    for (int step = 0; step < path.nodes.size() && fewest > 1; step++) {
      int count = visits.count(sequenceAt(path, step));
      if (count > 0 && count < fewest) {
        fewest = count;
        best = step;
      }
    }
    return best;
  }

  /** Returns the distance in all, and widens the location's span if there is one. */
  private long follow(GraphPath path, int anchor, int anchorVisit, @Nullable Location location) {
    int direction = visits.direction(anchorVisit);
    long expected = firstCoordinate(path, anchor, anchorVisit);
    for (int step = 0; step < anchor; step++) {
      expected -= direction * length(path, step);
    }
    long distance = 0;
    for (int step = 0; step < path.nodes.size(); step++) {
      int visit = nearestVisit(path, step, visits.paths().get(anchorVisit), expected);
      if (visit != NONE) {
        long first = firstCoordinate(path, step, visit);
        long last = first + visits.direction(visit) * (length(path, step) - 1);
        distance += Math.abs(first - expected);
        if (location != null) {
          location.referenceStart = Math.min(location.referenceStart, Math.min(first, last));
          location.referenceEnd = Math.max(location.referenceEnd, Math.max(first, last) + 1);
        }
      }
      expected += direction * length(path, step);
    }
    return distance;
  }

  private int nearestVisit(GraphPath path, int step, long name, long expected) {
    int sequence = sequenceAt(path, step);
    int limit = visits.firsts().get(sequence + 1);
    int nearest = NONE;
    long least = Long.MAX_VALUE;
    for (int visit = visits.firsts().get(sequence); visit < limit; visit++) {
      long distance = Math.abs(firstCoordinate(path, step, visit) - expected);
      if (visits.paths().get(visit) == name && distance < least) {
        least = distance;
        nearest = visit;
      }
    }
    return nearest;
  }

  private long firstCoordinate(GraphPath path, int step, int visit) {
    return visits.coordinate(
        visit, firstBase(path, step) - sequences.start(path.nodes.getInt(step)));
  }

  private int sequenceAt(GraphPath path, int step) {
    return sequences.sequenceOf(path.nodes.getInt(step));
  }

  private long firstBase(GraphPath path, int step) {
    return step == 0 ? path.firstBase : nodes.start(path.nodes.getInt(step));
  }

  private long length(GraphPath path, int step) {
    boolean isLast = step == path.nodes.size() - 1;
    return (isLast ? path.lastBase + 1 : nodes.end(path.nodes.getInt(step)))
        - firstBase(path, step);
  }
}
