package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Axioms 3 and 4, which each speak of two edges, checked in linear time. An order is given as a
 * rank for each state. States may tie, and then only what no tie-break could mend is reported.
 */
final class EdgeAxioms {
  static final int NO_EDGE = -1;

  /** Says why one state comes before another. */
  interface Reasons {
    String why(int state, int other);
  }

  private final Gnfa gnfa;

  /** For each label, the first greater one of which it is not a suffix. */
  private final int[] labelLimit;

  /** For each state, the incoming edge with the greatest label. */
  private final int[] highestEdge;

  /** For each state, the incoming edge with the least label limit. */
  private final int[] lowestEdge;

  EdgeAxioms(Gnfa gnfa) {
    this.gnfa = gnfa;
    labelLimit = labelLimits(gnfa.labels());
    highestEdge = new int[gnfa.states()];
    Arrays.fill(highestEdge, NO_EDGE);
    lowestEdge = highestEdge.clone();
    for (int edge = 0; edge < gnfa.edges(); edge++) {
      int target = gnfa.target(edge);
      highestEdge[target] = edge;
      if (lowestEdge[target] == NO_EDGE || limit(edge) < limit(lowestEdge[target])) {
        lowestEdge[target] = edge;
      }
    }
  }

  Optional<Witness> violation(int[] rank, Reasons reasons) {
    return labelsOutOfOrder(rank, reasons).or(() -> crossingEdges(rank, reasons));
  }

  boolean hold(int[] rank) {
    return violation(rank, (state, other) -> "").isEmpty();
  }

  int highestEdge(int state) {
    return highestEdge[state];
  }

  int lowestEdge(int state) {
    return lowestEdge[state];
  }

  /** Whether Axiom 3 forbids the target of {@code edge} to precede that of {@code other}. */
  boolean isAbove(int edge, int other) {
    return edge != NO_EDGE && other != NO_EDGE && gnfa.labelId(edge) >= limit(other);
  }

  /** The edges by label, then by the rank of the source, then by that of the target. */
  int[] edgesInOrder(int[] rank) {
    return Groups.sort(
        Groups.upTo(gnfa.edges()),
        Math.max(gnfa.states(), labelLimit.length),
        gnfa::labelId,
        edge -> rank[gnfa.source(edge)],
        edge -> rank[gnfa.target(edge)]);
  }

  /** Axiom 3. */
  private Optional<Witness> labelsOutOfOrder(int[] rank, Reasons reasons) {
    Groups ties = Groups.of(rank.length, rank.length, state -> rank[state]);
    int highest = NO_EDGE;
    for (int tie = 0; tie < rank.length; tie++) {
      int highestBefore = highest;
      for (int state : ties.members(tie)) {
        if (isAbove(highestBefore, lowestEdge[state])) {
          return Optional.of(
              new Witness(
                  claim(3, highestBefore, lowestEdge[state]),
                  "the second label is less than the first, and not a suffix of it",
                  reasons.why(gnfa.target(highestBefore), state)));
        }
        highest = Math.max(highest, highestEdge[state]);
      }
    }
    return Optional.empty();
  }

  /** Axiom 4. */
  private Optional<Witness> crossingEdges(int[] rank, Reasons reasons) {
    int[] edges = edgesInOrder(rank);
    for (int i = 1; i < edges.length; i++) {
      int first = edges[i - 1];
      int second = edges[i];
      if (gnfa.labelId(first) == gnfa.labelId(second)
          && rank[gnfa.target(first)] > rank[gnfa.target(second)]) {
        return Optional.of(
            new Witness(
                claim(4, first, second),
                reasons.why(gnfa.source(first), gnfa.source(second)),
                reasons.why(gnfa.target(second), gnfa.target(first))));
      }
    }
    return Optional.empty();
  }

  private String claim(int axiom, int edge, int other) {
    return "Axiom %d fails for the edges %s and %s"
        .formatted(axiom, gnfa.describeEdge(edge), gnfa.describeEdge(other));
  }

  private int limit(int edge) {
    return labelLimit[gnfa.labelId(edge)];
  }

  /** In colexicographic order, the labels that end with a label follow it directly. */
  private static int[] labelLimits(List<String> labels) {
    int[] limits = new int[labels.size()];
    Arrays.fill(limits, labels.size());
    IntArrayList suffixes = new IntArrayList();
    for (int id = 0; id < labels.size(); id++) {
      while (!suffixes.isEmpty() && !labels.get(id).endsWith(labels.get(suffixes.topInt()))) {
        limits[suffixes.popInt()] = id;
      }
      suffixes.push(id);
    }
    return limits;
  }
}
