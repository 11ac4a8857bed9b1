package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.freewheel.succinct.BitVector;

/**
 * The paper's two bit vectors, in linear time. Where the paper recurses, this takes the epsilon
 * edges in topological order. Loops are left out, as they change nothing.
 */
public final class EpsilonWalks {
  private final Gnfa gnfa;
  private final IntArrayList sortedEdges = new IntArrayList();

  /** For each state, its incoming edges that could not be sorted because a cycle precedes them. */
  private final int[] waiting;

  public EpsilonWalks(Gnfa gnfa) {
    this.gnfa = gnfa;
    waiting = new int[gnfa.states()];
    for (int edge = 0; edge < gnfa.epsilonEdges(); edge++) {
      waiting[gnfa.target(edge)] += isLoop(edge) ? 0 : 1;
    }
    Groups outgoing = Groups.of(gnfa.epsilonEdges(), gnfa.states(), gnfa::source);
    IntArrayList ready = IntArrayList.wrap(Groups.upTo(gnfa.states()));
    ready.removeIf(state -> waiting[state] > 0);
    while (!ready.isEmpty()) {
      for (int edge : outgoing.members(ready.popInt())) {
        if (!isLoop(edge)) {
          sortedEdges.add(edge);
          if (--waiting[gnfa.target(edge)] == 0) {
            ready.push(gnfa.target(edge));
          }
        }
      }
    }
  }

  /** One where no epsilon walk comes from a greater state. */
  public BitVector bMax() {
    return ownExtremes(Math::max);
  }

  /** One where no epsilon walk comes from a smaller state. */
  public BitVector bMin() {
    return ownExtremes(Math::min);
  }

  /** The paper's Property 2 gives A_max or A_min; the bits are their fixed points. */
  private BitVector ownExtremes(IntBinaryOperator extreme) {
    int[] origins = Groups.upTo(gnfa.states());
    sortedEdges.forEach(
        edge -> {
          int target = gnfa.target(edge);
          origins[target] = extreme.applyAsInt(origins[target], origins[gnfa.source(edge)]);
        });
    return BitVector.of(origins.length, state -> origins[(int) state] == state);
  }

  /** The paper's Property 1: a cycle of epsilon edges rules out every order. */
  Optional<Witness> cycle() {
    int[] edgeInto = new int[gnfa.states()];
    int state = -1;
    for (int edge = 0; edge < gnfa.epsilonEdges(); edge++) {
      if (!isLoop(edge) && waiting[gnfa.source(edge)] > 0) {
        state = gnfa.target(edge);
        edgeInto[state] = edge;
      }
    }
    if (state < 0) {
      return Optional.empty();
    }
    for (BitSet seen = new BitSet(); !seen.get(state); state = gnfa.source(edgeInto[state])) {
      seen.set(state);
    }
    List<String> edges = new ArrayList<>();
    for (int at = state; edges.isEmpty() || at != state; at = gnfa.source(edgeInto[at])) {
      edges.add(gnfa.describeEdge(edgeInto[at]));
    }
    Collections.reverse(edges);
    return Optional.of(new Witness("Axiom 4 fails in every order on this epsilon cycle", edges));
  }

  private boolean isLoop(int edge) {
    return gnfa.source(edge) == gnfa.target(edge);
  }
}
