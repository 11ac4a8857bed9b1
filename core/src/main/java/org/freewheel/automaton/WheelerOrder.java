package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a Wheeler order, or a witness that there is none. The incoming strings order all states but
 * those that share them, so a deterministic automaton takes polynomial time. Ties are first broken
 * breadth first, which suits trees and chains, and only then given to a SAT solver.
 */
public final class WheelerOrder {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");

  private final Gnfa gnfa;
  private final StringOrder strings;
  private final EdgeAxioms edgeAxioms;

  private WheelerOrder(Gnfa gnfa, StringOrder strings) {
    this.gnfa = gnfa;
    this.strings = strings;
    edgeAxioms = new EdgeAxioms(gnfa);
  }

  /**
   * For an automaton that {@link Trimming} has seen. If its states are named by numbers and those
   * are a Wheeler order, that is the order found.
   */
  public static Verdict find(Gnfa gnfa, Budget budget) {
    Optional<Witness> cycle = new EpsilonWalks(gnfa).cycle();
    if (cycle.isPresent()) {
      return cycle.get();
    }
    return byNumber(gnfa)
        .map(numbered -> WheelerAxioms.check(numbered, budget))
        .filter(verdict -> !(verdict instanceof Witness))
        .orElseGet(() -> search(gnfa, budget));
  }

  /** The initial state comes first whatever its name, as it may have been added. */
  private static Optional<Gnfa> byNumber(Gnfa gnfa) {
    long[] numbers = new long[gnfa.states()];
    for (int state = 0; state < numbers.length; state++) {
      if (state == gnfa.initial()) {
        numbers[state] = -1;
      } else if (NUMBER.matcher(gnfa.name(state)).matches()) {
        numbers[state] = Long.parseLong(gnfa.name(state));
      } else {
        return Optional.empty();
      }
    }
    int[] order = Groups.upTo(numbers.length);
    IntArrays.mergeSort(order, (state, other) -> Long.compare(numbers[state], numbers[other]));
    return Optional.of(gnfa.withStates(order));
  }

  private static Verdict search(Gnfa gnfa, Budget budget) {
    try {
      StringOrder strings = StringOrder.of(gnfa, budget);
      return strings.gap().isPresent()
          ? strings.gap().get()
          : new WheelerOrder(gnfa, strings).complete(budget);
    } catch (Budget.ExceededException e) {
      return e.verdict();
    }
  }

  private Verdict complete(Budget budget) {
    int[] order = strings.sort(breadthFirst());
    int[] rank = ranksWithTies(order);
    Optional<Witness> witness =
        nestedStates(order)
            .or(() -> initialNotFirst(order))
            .or(() -> edgeAxioms.violation(rank, this::why));
    if (witness.isPresent()) {
      return witness.get();
    }
    return edgeAxioms.hold(Groups.inverse(order))
        ? new Verdict.Wheeler(gnfa.withStates(order))
        : new Ties(gnfa, edgeAxioms, order, rank).resolve(budget);
  }

  private int[] breadthFirst() {
    Reach reach = Reach.fromInitial(gnfa);
    Groups incoming = gnfa.incoming();
    IntStream.range(0, gnfa.states()).filter(s -> incoming.size(s) == 0).forEach(reach::addFrom);
    IntStream.range(0, gnfa.states()).forEach(reach::addFrom);
    return reach.order();
  }

  /**
   * Each state's rank is the first place of those it ties with. By Axiom 2, place 0 has no ties.
   */
  private int[] ranksWithTies(int[] order) {
    int[] rank = new int[order.length];
    for (int i = 1; i < order.length; i++) {
      boolean tied = i > 1 && !strings.mustPrecede(order[i - 1], order[i]);
      rank[order[i]] = tied ? rank[order[i - 1]] : i;
    }
    return rank;
  }

  private Optional<Witness> nestedStates(int[] order) {
    return IntStream.range(1, order.length)
        .filter(i -> strings.mustPrecede(order[i], order[i - 1]))
        .mapToObj(i -> strings.unordered(order[i - 1], order[i]))
        .findFirst();
  }

  private Optional<Witness> initialNotFirst(int[] order) {
    if (order[0] == gnfa.initial()) {
      return Optional.empty();
    }
    return Optional.of(
        new Witness(
            "Axioms 1 and 2 cannot both hold",
            why(gnfa.initial(), order[0]),
            strings.why(order[0], gnfa.initial())));
  }

  private String why(int state, int other) {
    return state == gnfa.initial()
        ? "%s must precede %s: it is the initial state"
            .formatted(gnfa.describeState(state), gnfa.describeState(other))
        : strings.why(state, other);
  }
}
