package org.freewheel.search;

import java.util.function.Consumer;
import org.freewheel.genome.Coordinates;
import org.freewheel.genome.Location;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Nodes;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Interval;

/**
 * Writes a searched pattern's locations. Each is confirmed by reading the whole pattern off the
 * graph, so the rows are exact even where an interval is not.
 */
final class Locator implements MatchEnds.Visitor {
  private final BatchSearch search;
  private final MatchEnds ends;
  private final GraphWalk walk;
  private final Obstacle obstacle;
  private final Nodes nodes;
  private final Coordinates coordinates;
  private final int stride;
  private final int maxLocations;
  private final FoundLocations found = new FoundLocations();

  /** The path that {@link #location} describes. */
  private final GraphPath path = new GraphPath();

  private final Location location = new Location();

  private int pattern;
  private boolean reverse;
  private int tail;
  private int foundForTail;

  Locator(GenomeIndex index, BatchSearch search, int maxLocations) {
    this.search = search;
    this.ends = new MatchEnds(index, search);
    this.walk = GraphWalk.leftwards(index.genome(), search.patterns().text());
    this.obstacle = new Obstacle(index.genome().graph(), search.patterns());
    this.nodes = index.genome().graph().nodes();
    this.coordinates = index.genome().coordinates();
    this.stride = index.stride();
    this.maxLocations = maxLocations;
  }

  /** Makes writing the rows of the patterns just searched faster. */
  void prefetch() {
    ends.prefetch();
  }

  /** Completes {@code row} once for each location, and returns whether there was any. */
  boolean writeRows(int searched, Hit row, Consumer<Hit> rows) {
    pattern = searched;
    reverse = row.reverse;
    found.clear();
    int truncatedTails = 0;
    for (tail = 0; tail < stride; tail++) {
      foundForTail = 0;
      if (!ends.forEach(pattern, tail, this)) {
        truncatedTails |= 1 << tail;
      }
    }
    for (int i = 0; i < found.size(); i++) {
      placeAgain(found.firstBase(i), found.lastBase(i));
      long interval = search.interval(pattern, found.tail(i));
      row.lo = Interval.lo(interval);
      row.hi = Interval.hi(interval);
      row.tail = found.tail(i);
      row.location = location;
      row.truncated = ((truncatedTails >>> row.tail) & 1) != 0;
      rows.accept(row);
    }
    return found.size() > 0;
  }

  @Override
  public boolean visit(int node, long lastBase) {
    if (reverse && coordinates.holdsBothStrands(node)) {
      return true; // The forward pattern finds the mirror image of this path.
    }
    if (obstacle.blocks(pattern, node, lastBase)) {
      return true;
    }
    int matched = walkBackFrom(node, lastBase);
    if (walk.arrivals() == 0) {
      obstacle.met(node, lastBase, matched);
    }
    for (int arrival = 0; arrival < walk.arrivals(); arrival++) {
      place(arrival, lastBase);
      int known = found.indexOf(location);
      if (known != FoundLocations.ABSENT) {
        if (location.detours < found.detours(known)) {
          found.setPath(known, location, path);
        }
      } else if (foundForTail++ < maxLocations) {
        found.add(location, path, tail);
      }
    }
    return foundForTail <= maxLocations;
  }

  private void placeAgain(long firstBase, long lastBase) {
    if (path.firstBase == firstBase && path.lastBase == lastBase) {
      return;
    }
    walkBackFrom(nodes.at(lastBase), lastBase);
    int arrival = 0;
    while (walk.arrivalBase(arrival) != firstBase) {
      arrival++;
    }
    place(arrival, lastBase);
  }

  private int walkBackFrom(int node, long lastBase) {
    Patterns patterns = search.patterns();
    return walk.from(node, lastBase, patterns.lastBase(pattern), patterns.length(pattern));
  }

  private void place(int arrival, long lastBase) {
    walk.trace(arrival, path.nodes);
    path.firstBase = walk.arrivalBase(arrival);
    path.lastBase = lastBase;
    coordinates.place(path, location);
  }
}
