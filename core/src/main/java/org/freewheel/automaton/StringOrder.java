package org.freewheel.automaton;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What Axiom 1 says about the order of states. It holds exactly when
 *
 * <ol>
 *   <li>neither the least nor the greatest incoming string decreases from one state to the next,
 *       and
 *   <li>a string between those two reaches the state, if it reaches any.
 * </ol>
 *
 * <p>So the strings fix the order, except among states that the very same strings reach. The second
 * condition does not depend on the order; a letter graph has it from the other axioms.
 */
final class StringOrder {
  private static final int UNSEEN = -1;
  private static final int GROWTH = 8;

  private final Gnfa gnfa;
  private final Extremes extremes;

  /** For each state, the nodes of the ranked graph where its two extreme strings end. */
  private final int[] leastNode;

  private final int[] greatestNode;
  private @Nullable Witness gap;

  private StringOrder(Gnfa gnfa) {
    this.gnfa = gnfa;
    extremes = new Extremes(LetterGraph.spelling(gnfa));
    leastNode = Groups.upTo(gnfa.states());
    greatestNode = leastNode;
  }

  private StringOrder(Gnfa gnfa, Subsets subsets) {
    this.gnfa = gnfa;
    extremes = new Extremes(subsets.graph());
    leastNode = new int[gnfa.states()];
    Arrays.fill(leastNode, UNSEEN);
    greatestNode = leastNode.clone();
    int[] nodes =
        IntStream.range(0, subsets.graph().nodes())
            .filter(node -> subsets.states(node).length > 0)
            .toArray();
    int[] holders = new int[gnfa.states()];
    for (int node : nodes) {
      for (int state : subsets.states(node)) {
        holders[state]++;
        include(state, node);
      }
    }
    findGap(subsets, nodes, holders);
  }

  /** Every state must be reachable, unless the automaton is a letter graph. */
  static StringOrder of(Gnfa gnfa, Budget budget) {
    if (gnfa.isLetterGraph()) {
      return new StringOrder(gnfa);
    }
    Subsets subsets = new Subsets(gnfa);
    long limit = subsets.linearSteps() + budget.subsetSteps();
    // Subsets mostly multiply because the automaton is not Wheeler, and a few of them show that.
    for (long steps = subsets.linearSteps(); ; steps = Math.min(GROWTH * steps, limit)) {
      boolean complete = subsets.explore(steps);
      StringOrder order = new StringOrder(gnfa, subsets);
      if (complete || order.gap != null) {
        return order;
      }
      if (steps == limit) {
        throw new Budget.ExceededException(
            "Axiom 1 was still open after %d steps over %d sets of states"
                .formatted(limit, subsets.graph().nodes()));
      }
    }
  }

  /** A breach of the second condition. If there is one, no other method may be used. */
  Optional<Witness> gap() {
    return Optional.ofNullable(gap);
  }

  /** The states by least and then greatest string. Tied ones keep their order. */
  int[] sort(int[] states) {
    return Groups.sort(states, extremes.walks(), this::least, this::greatest);
  }

  boolean mustPrecede(int state, int other) {
    return least(state) < least(other) || greatest(state) < greatest(other);
  }

  /** Two strings that show why {@link #mustPrecede} holds. */
  String why(int state, int other) {
    if (least(state) < least(other)) {
      return byLower(state, other, leastWalk(state), leastWalk(other));
    }
    return byUpper(state, other, greatestWalk(state), greatestWalk(other));
  }

  Witness unordered(int state, int other) {
    return unordered(state, other, why(state, other), why(other, state));
  }

  private Witness unordered(int state, int other, String forwards, String backwards) {
    return new Witness(
        "Axiom 1 fails whichever of %s and %s comes first"
            .formatted(gnfa.describeState(state), gnfa.describeState(other)),
        forwards,
        backwards);
  }

  private void include(int state, int node) {
    if (leastNode[state] == UNSEEN || from(node) < from(leastNode[state])) {
      leastNode[state] = node;
    }
    if (greatestNode[state] == UNSEEN || to(node) > to(greatestNode[state])) {
      greatestNode[state] = node;
    }
  }

  /** A state has a gap if more nodes overlap its range of strings than hold it. */
  private void findGap(Subsets subsets, int[] nodes, int[] holders) {
    Groups starts = Groups.of(nodes.length, 2 * extremes.walks(), i -> from(nodes[i]));
    Groups ends = Groups.of(nodes.length, 2 * extremes.walks(), i -> to(nodes[i]));
    for (int state = 0; state < holders.length && gap == null; state++) {
      if (holders[state] > 0) {
        int overlapping =
            starts.first(to(greatestNode[state])) - ends.first(from(leastNode[state]) + 1);
        if (overlapping > holders[state]) {
          gap = gapOf(state, subsets, nodes);
        }
      }
    }
  }

  private Witness gapOf(int state, Subsets subsets, int[] nodes) {
    int intruder =
        Arrays.stream(nodes)
            .filter(node -> from(node) < to(greatestNode[state]))
            .filter(node -> to(node) > from(leastNode[state]))
            .filter(node -> Arrays.binarySearch(subsets.states(node), state) < 0)
            .findFirst()
            .orElseThrow();
    int other = subsets.states(intruder)[0];
    return unordered(
        state,
        other,
        byUpper(state, other, leastWalk(state), Extremes.greatest(intruder)),
        byLower(other, state, Extremes.least(intruder), greatestWalk(state)));
  }

  /** A node's strings as a half-open range. Ranks are doubled so that one string has a width. */
  private int from(int node) {
    return 2 * extremes.rank(Extremes.least(node));
  }

  private int to(int node) {
    return Math.max(2 * extremes.rank(Extremes.greatest(node)), from(node) + 1);
  }

  private int leastWalk(int state) {
    return Extremes.least(leastNode[state]);
  }

  private int greatestWalk(int state) {
    return Extremes.greatest(greatestNode[state]);
  }

  private int least(int state) {
    return extremes.rank(leastWalk(state));
  }

  private int greatest(int state) {
    return extremes.rank(greatestWalk(state));
  }

  private String byLower(int u, int v, int lower, int upper) {
    return reason(
        "%3$s reaches %1$s but not %2$s, and is less than %4$s, which reaches %2$s",
        u, v, lower, upper);
  }

  private String byUpper(int u, int v, int lower, int upper) {
    return reason(
        "%4$s reaches %2$s but not %1$s, and is greater than %3$s, which reaches %1$s",
        u, v, lower, upper);
  }

  private String reason(String wording, int u, int v, int lower, int upper) {
    return ("%1$s must precede %2$s: " + wording)
        .formatted(
            gnfa.describeState(u),
            gnfa.describeState(v),
            extremes.spellApart(lower, upper),
            extremes.spellApart(upper, lower));
  }
}
