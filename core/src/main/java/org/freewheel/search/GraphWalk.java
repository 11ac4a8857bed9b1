package org.freewheel.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.freewheel.genome.Coordinates;
import org.freewheel.genome.Genome;
import org.freewheel.graph.Links;
import org.freewheel.graph.Nodes;
import org.freewheel.graph.PackedBases;

/**
 * Reads a pattern off the graph in one direction, along all paths at once and 32 bases at a time.
 * Paths that enter a node at the same place in the pattern go on as one, the one with the fewest
 * detours, so there is no backtracking.
 */
final class GraphWalk {
  private static final int NO_VISIT = -1;

  private final PackedBases text;
  private final Nodes nodes;
  private final Links links;
  private final Coordinates coordinates;
  private final PackedBases patterns;
  private final boolean leftwards;

  // A visit is one entry into a node. Its key is the number of bases read before, then the node.
  private final IntArrayList nodeOfVisit = new IntArrayList();
  private final IntArrayList visitBefore = new IntArrayList();
  private final IntArrayList detoursOfVisit = new IntArrayList();
  private final LongHeapPriorityQueue waitingKeys = new LongHeapPriorityQueue();
  private final Long2IntOpenHashMap waitingVisits = new Long2IntOpenHashMap(256);

  private final IntArrayList finalVisits = new IntArrayList();
  private final LongArrayList finalBases = new LongArrayList();
  private long patternStart;
  private int length;
  private int longest;

  private GraphWalk(Genome genome, PackedBases patterns, boolean leftwards) {
    this.text = genome.graph().text();
    this.nodes = genome.graph().nodes();
    this.links = leftwards ? genome.graph().predecessors() : genome.graph().successors();
    this.coordinates = genome.coordinates();
    this.patterns = patterns;
    this.leftwards = leftwards;
    waitingVisits.defaultReturnValue(NO_VISIT);
  }

  static GraphWalk leftwards(Genome genome, PackedBases patterns) {
    return new GraphWalk(genome, patterns, true);
  }

  static GraphWalk rightwards(Genome genome, PackedBases patterns) {
    return new GraphWalk(genome, patterns, false);
  }

  /**
   * Compares the graph from a base of a node on with the patterns' text from {@code patternBase}
   * on, both included, and returns the most bases that a path matches, up to {@code maxLength}.
   */
  int from(int node, long base, long patternBase, int maxLength) {
    patternStart = patternBase;
    length = maxLength;
    longest = 0;
    nodeOfVisit.clear();
    visitBefore.clear();
    detoursOfVisit.clear();
    finalVisits.clear();
    finalBases.clear();
    readNode(addVisit(node, NO_VISIT, 0), base, 0);
    while (!waitingKeys.isEmpty()) {
      long key = waitingKeys.dequeueLong();
      readNode(waitingVisits.remove(key), entrance((int) key), (int) (key >>> 32));
    }
    return longest;
  }

  /** The number of different bases at which paths matched the whole length. */
  int arrivals() {
    return finalVisits.size();
  }

  long arrivalBase(int arrival) {
    return finalBases.getLong(arrival);
  }

  int arrivalNode(int arrival) {
    return nodeOfVisit.getInt(finalVisits.getInt(arrival));
  }

  /** Lists the nodes from an arrival back to where the walk began. */
  void trace(int arrival, IntArrayList path) {
    path.clear();
    for (int visit = finalVisits.getInt(arrival);
        visit != NO_VISIT;
        visit = visitBefore.getInt(visit)) {
      path.add(nodeOfVisit.getInt(visit));
    }
  }

  private void readNode(int visit, long base, int done) {
    int node = nodeOfVisit.getInt(visit);
    long room = leftwards ? base + 1 - nodes.start(node) : nodes.end(node) - base;
    int wanted = (int) Math.min(room, length - done);
    int matched =
        leftwards
            ? text.commonSuffix(base + 1, patterns, patternStart - done + 1, wanted)
            : text.commonPrefix(base, patterns, patternStart + done, wanted);
    longest = Math.max(longest, done + matched);
    if (done + matched == length) {
      finalVisits.add(visit);
      finalBases.add(moved(base, matched - 1));
    } else if (matched == room) {
      leaveNode(visit, done + matched);
    }
  }

  private void leaveNode(int visit, int done) {
    int node = nodeOfVisit.getInt(visit);
    int nextBase = patterns.base(moved(patternStart, done));
    for (int link = links.first(node), limit = links.limit(node); link < limit; link++) {
      int next = links.neighbour(link);
      if (text.base(entrance(next)) == nextBase) {
        int detours = leftwards ? coordinates.detours(next, node) : coordinates.detours(node, next);
        enter(next, done, visit, detoursOfVisit.getInt(visit) + detours);
      }
    }
  }

  private void enter(int node, int done, int previous, int detours) {
    long key = ((long) done << 32) | node;
    int known = waitingVisits.get(key);
    if (known == NO_VISIT) {
      waitingVisits.put(key, addVisit(node, previous, detours));
      waitingKeys.enqueue(key);
    } else if (detours < detoursOfVisit.getInt(known)) {
      visitBefore.set(known, previous);
      detoursOfVisit.set(known, detours);
    }
  }

  private int addVisit(int node, int previous, int detours) {
    nodeOfVisit.add(node);
    visitBefore.add(previous);
    detoursOfVisit.add(detours);
    return nodeOfVisit.size() - 1;
  }

  private long entrance(int node) {
    return leftwards ? nodes.end(node) - 1 : nodes.start(node);
  }

  private long moved(long position, int bases) {
    return leftwards ? position - bases : position + bases;
  }
}
