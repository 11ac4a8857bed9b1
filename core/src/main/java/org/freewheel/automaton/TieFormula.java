package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Axioms 3 and 4 on tied states as a SAT problem, to be solved once. Each tied pair has a variable,
 * true if the two change places. Transitivity would take a cubic number of clauses, so only those
 * that a solution breaks are added.
 */
final class TieFormula {
  private static final int TRUE = 1;

  /** Reading a solution costs about as much as adding one constraint for so many variables. */
  private static final int VARIABLES_PER_CONSTRAINT = 64;

  /** What is left of a budget. */
  static final class Allowance {
    private final Budget budget;
    private long constraints;
    private long conflicts;

    Allowance(Budget budget) {
      this.budget = budget;
    }

    private void spend(long moreConstraints) {
      constraints += moreConstraints;
      if (constraints > budget.constraints()) {
        throw exceeded(budget.constraints() + " constraints");
      }
    }

    private static Budget.ExceededException exceeded(String limit) {
      return new Budget.ExceededException(
          "ordering the states that the same strings reach takes more than " + limit);
    }
  }

  private final Gnfa gnfa;
  private final int[] order;
  private final int[] place;
  private final int[] rank;
  private final Allowance allowance;
  private final Groups ties;
  private final int[] tiedRanks;

  /** For each place, the variable that pairs it with the first place of its tie. */
  private final int[] firstVariable;

  private final ISolver solver = SolverFactory.newDefault();
  private final BitSet swapped = new BitSet();

  TieFormula(Gnfa gnfa, int[] order, int[] rank, Allowance allowance) {
    this.gnfa = gnfa;
    this.order = order;
    this.rank = rank;
    this.allowance = allowance;
    place = Groups.inverse(order);
    ties = Groups.of(rank.length, rank.length, state -> rank[state]);
    tiedRanks = IntStream.range(0, rank.length).filter(tie -> ties.size(tie) > 1).toArray();
    firstVariable = new int[order.length];
    int variables = TRUE;
    for (int i = 0; i < order.length; i++) {
      allowance.spend(i - rank[order[i]]);
      firstVariable[i] = variables + 1;
      variables += i - rank[order[i]];
    }
    solver.newVar(variables);
  }

  /** An order that suits these edges, which must be sorted by {@link EdgeAxioms#edgesInOrder}. */
  Optional<int[]> solve(int[] edges, EdgeAxioms axioms) {
    try {
      require(TRUE);
      orderLabels(edges, axioms);
      forbidCrossings(edges);
      while (findModel()) {
        int[] predecessors = countPredecessors();
        if (!forbidCycles(predecessors)) {
          int[] solution = order.clone();
          IntArrays.mergeSort(
              solution, (u, v) -> Integer.compare(predecessors[u], predecessors[v]));
          return Optional.of(solution);
        }
      }
      return Optional.empty();
    } catch (ContradictionException e) {
      return Optional.empty();
    }
  }

  /** Axiom 3. */
  private void orderLabels(int[] edges, EdgeAxioms axioms) throws ContradictionException {
    BitSet given = new BitSet();
    Arrays.stream(edges).forEach(given::set);
    for (int tie : tiedRanks) {
      int[] states = ties.members(tie);
      for (int state : states) {
        for (int other : states) {
          int high = axioms.highestEdge(state);
          int low = axioms.lowestEdge(other);
          if (state != other && axioms.isAbove(high, low) && given.get(high) && given.get(low)) {
            require(precedes(other, state));
          }
        }
      }
    }
  }

  /** Axiom 4: two edges with one label have their sources and their targets in the same order. */
  private void forbidCrossings(int[] edges) throws ContradictionException {
    for (int i = 0; i < edges.length; i++) {
      for (int j = i + 1; j < edges.length && couldCross(edges[i], edges[j]); j++) {
        allowance.spend(1);
        int first = edges[i];
        int second = edges[j];
        if (gnfa.source(first) != gnfa.source(second)
            && gnfa.target(first) != gnfa.target(second)) {
          int sources = precedes(gnfa.source(first), gnfa.source(second));
          int targets = precedes(gnfa.target(first), gnfa.target(second));
          require(-sources, targets);
          require(sources, -targets);
        }
      }
    }
  }

  private boolean couldCross(int edge, int other) {
    return gnfa.labelId(edge) == gnfa.labelId(other)
        && (rank[gnfa.source(edge)] == rank[gnfa.source(other)]
            || rank[gnfa.target(edge)] == rank[gnfa.target(other)]);
  }

  private boolean findModel() {
    allowance.spend(solver.nVars() / VARIABLES_PER_CONSTRAINT);
    long conflictsBefore = conflictsMet();
    int limit = allowance.budget.conflicts();
    solver.setTimeoutOnConflicts((int) Math.max(limit - allowance.conflicts, 1));
    try {
      if (!solver.isSatisfiable()) {
        return false;
      }
    } catch (TimeoutException e) {
      throw Allowance.exceeded(limit + " conflicts of the SAT solver");
    } finally {
      allowance.conflicts += conflictsMet() - conflictsBefore;
    }
    swapped.clear();
    Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(swapped::set);
    return true;
  }

  private long conflictsMet() {
    return solver.getStat().getOrDefault("conflicts", 0).longValue();
  }

  /** For each state, the number that precede it in the model. Without cycles, its new place. */
  private int[] countPredecessors() {
    int[] predecessors = rank.clone();
    for (int i = 0; i < order.length; i++) {
      for (int j = rank[order[i]]; j < i; j++) {
        predecessors[holds(order[j], order[i]) ? order[i] : order[j]]++;
      }
    }
    return predecessors;
  }

  /** A state that precedes one with no more predecessors than its own lies on a cycle of three. */
  private boolean forbidCycles(int[] predecessors) throws ContradictionException {
    boolean found = false;
    for (int tie : tiedRanks) {
      int[] states = ties.members(tie);
      for (int u : states) {
        for (int v : states) {
          if (predecessors[u] >= predecessors[v] && holds(u, v)) {
            int w =
                Arrays.stream(states)
                    .filter(s -> holds(v, s) && holds(s, u))
                    .findFirst()
                    .orElseThrow();
            allowance.spend(1);
            require(-precedes(u, v), -precedes(v, w), -precedes(w, u));
            found = true;
          }
        }
      }
    }
    return found;
  }

  private boolean holds(int state, int other) {
    if (state == other) {
      return false;
    }
    int literal = precedes(state, other);
    return swapped.get(Math.abs(literal)) == (literal > 0);
  }

  /** The literal that says that u comes before v. */
  private int precedes(int u, int v) {
    if (place[u] > place[v]) {
      return -precedes(v, u);
    }
    return rank[u] == rank[v] ? -(firstVariable[place[v]] + place[u] - rank[u]) : TRUE;
  }

  private void require(int... anyOf) throws ContradictionException {
    solver.addClause(new VecInt(anyOf));
  }
}
