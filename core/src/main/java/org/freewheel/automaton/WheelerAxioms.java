package org.freewheel.automaton;

import java.util.Optional;
import java.util.stream.IntStream;

/** Checks one order, that of the states' numbers, against all four axioms. */
public final class WheelerAxioms {
  private final Gnfa gnfa;

  private WheelerAxioms(Gnfa gnfa) {
    this.gnfa = gnfa;
  }

  /** As in the paper, unreachable states are a fault; only a letter graph may have them. */
  public static Verdict check(Gnfa gnfa, Budget budget) {
    WheelerAxioms axioms = new WheelerAxioms(gnfa);
    try {
      Optional<Witness> witness =
          axioms
              .initialNotFirst()
              .or(() -> new EdgeAxioms(gnfa).violation(Groups.upTo(gnfa.states()), axioms::given))
              .or(() -> gnfa.isLetterGraph() ? axioms.startNotFirst() : axioms.axiomOne(budget));
      return witness.isPresent() ? witness.get() : new Verdict.Wheeler(gnfa);
    } catch (Budget.ExceededException e) {
      return e.verdict();
    }
  }

  private Optional<Witness> initialNotFirst() {
    return gnfa.initial() == 0
        ? Optional.empty()
        : Optional.of(
            new Witness("Axiom 2 fails", given(0, gnfa.initial()) + ", the initial state"));
  }

  /** All that Axiom 1 adds to the others in a letter graph. */
  private Optional<Witness> startNotFirst() {
    boolean[] hasLetter = new boolean[gnfa.states()];
    for (int edge = gnfa.epsilonEdges(); edge < gnfa.edges(); edge++) {
      hasLetter[gnfa.target(edge)] = true;
    }
    return IntStream.range(1, gnfa.states())
        .filter(state -> hasLetter[state - 1] && !hasLetter[state])
        .mapToObj(state -> given(state - 1, state) + ", which no letter enters")
        .findFirst()
        .map(fact -> new Witness("Axiom 1 fails", fact));
  }

  private Optional<Witness> axiomOne(Budget budget) {
    return unreachableState().or(() -> stringsOutOfOrder(StringOrder.of(gnfa, budget)));
  }

  private Optional<Witness> unreachableState() {
    Reach reach = Reach.fromInitial(gnfa);
    return IntStream.range(0, gnfa.states())
        .filter(state -> !reach.contains(state))
        .mapToObj(state -> new Witness("A state is unreachable", gnfa.describeState(state)))
        .findFirst();
  }

  private Optional<Witness> stringsOutOfOrder(StringOrder strings) {
    if (strings.gap().isPresent()) {
      return strings.gap();
    }
    return IntStream.range(1, gnfa.states())
        .filter(state -> strings.mustPrecede(state, state - 1))
        .mapToObj(s -> new Witness("Axiom 1 fails", given(s - 1, s), strings.why(s, s - 1)))
        .findFirst();
  }

  private String given(int state, int other) {
    return gnfa.describeState(state) + " is placed before " + gnfa.describeState(other);
  }
}
