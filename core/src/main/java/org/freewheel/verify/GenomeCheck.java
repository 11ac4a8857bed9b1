package org.freewheel.verify;

import java.util.BitSet;
import java.util.Random;
import org.freewheel.base.Bytes;
import org.freewheel.genome.Location;
import org.freewheel.graph.Dna;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Links;
import org.freewheel.graph.Nodes;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.WheelerIndex;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;

/**
 * Checks a compiled genome's hubs and positions, then walks the stored graph at random. The walks
 * owe nothing to the automaton, and the search must report each at the place it was taken from.
 */
final class GenomeCheck {
  private static final int SHORTEST = 20;
  private static final int LONGEST = 400;
  private static final int MOST_LOCATIONS = 100;

  private final GenomeIndex index;
  private final SequenceGraph graph;
  private final Nodes nodes;
  private final Random random;

  GenomeCheck(GenomeIndex index, Random random) {
    this.index = index;
    this.random = random;
    graph = index.genome().graph();
    nodes = graph.nodes();
  }

  int run() {
    checkHubs(index.automaton());
    checkPositions(index.automaton().states());
    Searcher searcher =
        Searchers.of(index, new SearchOptions(SearchOptions.Mode.WHOLE, false, MOST_LOCATIONS, 1));
    // Starting from states, with a shift, keeps the sample out of long runs of N.
    int paths = index.automaton().states() > 1 ? IndexCheck.PATHS : 0;
    for (int path = 0; path < paths; path++) {
      long position = index.positions().get(random.nextInt(1, index.automaton().states()));
      long room = Math.min(position - nodes.start(nodes.at(position)), index.stride());
      replay(position - random.nextLong(room + 1), searcher);
    }
    return paths;
  }

  private static void checkHubs(WheelerIndex automaton) {
    Fault.unless(
        automaton.bMax().ones() == automaton.states()
            && automaton.bMin().ones() == automaton.states() - automaton.epsilonEdges(),
        "the bit vectors do not fit the epsilon edges");
    BitSet entered = new BitSet(automaton.states());
    for (EdgeTable table : automaton.tables()) {
      for (int edge = 0; edge < table.size(); edge++) {
        Fault.unless(automaton.bMin().get(table.target(edge)), "an edge passes by a hub");
        entered.set(table.target(edge));
      }
    }
    Fault.unless(
        !entered.get(0) && entered.cardinality() == automaton.bMin().ones() - 1,
        "the edges do not enter every hub");
  }

  private void checkPositions(int states) {
    Fault.unless(index.positions().size() == states, "the positions do not fit the states");
    for (int state = 1; state < states; state++) {
      long position = index.positions().get(state);
      Fault.unless(
          position < graph.length() && !nodes.isGap(nodes.at(position)),
          "a state lies outside the graph");
    }
  }

  private void replay(long start, Searcher searcher) {
    GraphPath path = new GraphPath();
    Bytes bases = walk(start, random.nextInt(SHORTEST, LONGEST), path);
    Location origin = new Location();
    index.genome().coordinates().place(path, origin);
    ReadBatch batch = new ReadBatch();
    batch.add(new byte[0], bases.toArray());
    boolean[] found = {false};
    searcher.search(
        batch, hit -> found[0] |= hit.matched && (hit.truncated || isSame(hit.location, origin)));
    if (!found[0]) {
      throw new Fault(
          "the search misses the path at %s:%d-%d"
              .formatted(origin.target, origin.start, origin.end));
    }
  }

  private static boolean isSame(Location location, Location other) {
    return location.startKey == other.startKey && location.endKey == other.endKey;
  }

  /** Takes random links until the walk has this length or can go no further. */
  private Bytes walk(long start, int length, GraphPath path) {
    Links links = graph.successors();
    Bytes bases = new Bytes();
    int node = nodes.at(start);
    path.nodes.add(node);
    path.firstBase = start;
    for (long position = start; bases.length() < length; position++) {
      if (position == nodes.end(node)) {
        if (links.count(node) == 0) {
          break;
        }
        node = links.neighbour(links.first(node) + random.nextInt(links.count(node)));
        path.nodes.add(node);
        position = nodes.start(node);
      }
      bases.appendByte(Dna.letter(graph.text().base(position)));
      path.lastBase = position;
    }
    return bases;
  }
}
