package org.freewheel.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Orders the states that the same strings reach, or names a few edges that allow no order. */
final class Ties {
  private final Gnfa gnfa;
  private final EdgeAxioms axioms;
  private final int[] order;
  private final int[] rank;

  /** Tied states stand together in {@code order}, and their rank is the first of their places. */
  Ties(Gnfa gnfa, EdgeAxioms axioms, int[] order, int[] rank) {
    this.gnfa = gnfa;
    this.axioms = axioms;
    this.order = order;
    this.rank = rank;
  }

  Verdict resolve(Budget budget) {
    int[] edges = axioms.edgesInOrder(rank);
    Optional<int[]> solution = solve(edges, new TieFormula.Allowance(budget));
    return solution.isPresent()
        ? new Verdict.Wheeler(gnfa.withStates(solution.get()))
        : witness(shrink(edges, new TieFormula.Allowance(budget)));
  }

  private Optional<int[]> solve(int[] edges, TieFormula.Allowance allowance) {
    return new TieFormula(gnfa, order, rank, allowance).solve(edges, axioms);
  }

  /** Drops ever smaller runs of edges as long as the rest still allow no order. */
  private int[] shrink(int[] edges, TieFormula.Allowance allowance) {
    int[] core = edges;
    try {
      for (int run = Integer.highestOneBit(edges.length); run > 0; run /= 2) {
        for (int from = 0; from < core.length; ) {
          int[] rest = without(core, from, from + run);
          if (solve(rest, allowance).isEmpty()) {
            core = rest;
          } else {
            from += run;
          }
        }
      }
      return core;
    } catch (Budget.ExceededException e) {
      return core; // It is a witness all the same, only a longer one.
    }
  }

  private static int[] without(int[] edges, int from, int to) {
    return IntStream.range(0, edges.length)
        .filter(i -> i < from || i >= to)
        .map(i -> edges[i])
        .toArray();
  }

  private Witness witness(int[] edges) {
    List<String> facts = new ArrayList<>();
    Arrays.stream(edges).mapToObj(gnfa::describeEdge).forEach(facts::add);
    facts.add("Axioms 1 and 2 order their states as " + forcedOrder(edges));
    return new Witness("Axiom 3 or 4 fails for two of these edges however ties are broken", facts);
  }

  private String forcedOrder(int[] edges) {
    return Arrays.stream(edges)
        .flatMap(edge -> IntStream.of(gnfa.source(edge), gnfa.target(edge)))
        .distinct()
        .boxed()
        .collect(
            Collectors.groupingBy(
                state -> rank[state],
                TreeMap::new,
                Collectors.mapping(gnfa::describeState, Collectors.joining(", ", "{", "}"))))
        .values()
        .stream()
        .collect(Collectors.joining(" < "));
  }
}
