package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freewheel.base.SortedLongs;

/**
 * The subset construction: a deterministic graph in which each string leads to the node that holds
 * all the states it reaches. If it is cut short, that stays true of the strings it does spell.
 */
final class Subsets {
  private final Gnfa gnfa;
  private final LetterGraph spelled;
  private final Groups letterEdges;
  private final Groups epsilonEdges;
  private final boolean[] inClosure;
  private final LetterGraph graph = new LetterGraph(0, 0);
  private final List<int[]> subsets = new ArrayList<>();
  private final Object2IntMap<int[]> nodeOfSubset =
      new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
  private int expanded;
  private long steps;

  Subsets(Gnfa gnfa) {
    this.gnfa = gnfa;
    spelled = LetterGraph.spelling(gnfa);
    letterEdges = spelled.outgoing();
    epsilonEdges = Groups.of(gnfa.epsilonEdges(), spelled.nodes(), gnfa::source);
    inClosure = new boolean[spelled.nodes()];
    nodeOf(IntArrayList.of(gnfa.initial()));
  }

  /** More steps than a deterministic automaton of this size can take. */
  long linearSteps() {
    return 4 * ((long) spelled.nodes() + spelled.edges() + gnfa.epsilonEdges());
  }

  /** Goes on until it has taken this many steps in all, and tells whether it is complete. */
  boolean explore(long stepLimit) {
    while (expanded < subsets.size() && steps < stepLimit) {
      expand(expanded++);
    }
    return expanded == subsets.size();
  }

  LetterGraph graph() {
    return graph;
  }

  /** The states in a node, sorted. There are none if its strings all end inside labels. */
  int[] states(int node) {
    int[] subset = subsets.get(node);
    int found = Arrays.binarySearch(subset, gnfa.states());
    return Arrays.copyOf(subset, found < 0 ? ~found : found);
  }

  private void expand(int node) {
    LongArrayList moves = new LongArrayList();
    for (int member : subsets.get(node)) {
      for (int edge : letterEdges.members(member)) {
        moves.add((long) spelled.letter(edge) << 32 | spelled.target(edge));
      }
    }
    steps += moves.size();
    SortedLongs.sortDistinct(moves);
    for (int move = 0; move < moves.size(); ) {
      int letter = (int) (moves.getLong(move) >>> 32);
      IntArrayList targets = new IntArrayList();
      for (; move < moves.size() && moves.getLong(move) >>> 32 == letter; move++) {
        targets.add((int) moves.getLong(move));
      }
      graph.addEdge(node, letter, nodeOf(targets));
    }
  }

  private int nodeOf(IntArrayList members) {
    int[] subset = epsilonClosure(members);
    int node = nodeOfSubset.computeIfAbsent(subset, unused -> graph.addNode());
    if (node == subsets.size()) {
      subsets.add(subset);
    }
    return node;
  }

  private int[] epsilonClosure(IntArrayList members) {
    members.forEach(member -> inClosure[member] = true);
    for (int i = 0; i < members.size(); i++) {
      steps += 1 + epsilonEdges.size(members.getInt(i));
      for (int edge : epsilonEdges.members(members.getInt(i))) {
        if (!inClosure[gnfa.target(edge)]) {
          inClosure[gnfa.target(edge)] = true;
          members.add(gnfa.target(edge));
        }
      }
    }
    members.forEach(member -> inClosure[member] = false);
    int[] closure = members.toIntArray();
    Arrays.sort(closure);
    return closure;
  }
}
