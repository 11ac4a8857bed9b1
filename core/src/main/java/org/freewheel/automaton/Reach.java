package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;

/** A breadth-first search over an automaton's states, to which starting points can be added. */
final class Reach {
  private final Groups edges;
  private final IntUnaryOperator farEnd;
  private final boolean[] reached;
  private final IntArrayList order = new IntArrayList();

  private Reach(int states, Groups edges, IntUnaryOperator farEnd) {
    this.edges = edges;
    this.farEnd = farEnd;
    reached = new boolean[states];
  }

  static Reach fromInitial(Gnfa gnfa) {
    Reach reach = new Reach(gnfa.states(), gnfa.outgoing(), gnfa::target);
    reach.addFrom(gnfa.initial());
    return reach;
  }

  static Reach toFinal(Gnfa gnfa) {
    Reach reach = new Reach(gnfa.states(), gnfa.incoming(), gnfa::source);
    for (int state = 0; state < gnfa.states(); state++) {
      if (gnfa.isFinal(state)) {
        reach.addFrom(state);
      }
    }
    return reach;
  }

  void addFrom(int start) {
    int next = order.size();
    visit(start);
    for (; next < order.size(); next++) {
      for (int edge : edges.members(order.getInt(next))) {
        visit(farEnd.applyAsInt(edge));
      }
    }
  }

  boolean contains(int state) {
    return reached[state];
  }

  /** The states in the order in which they were reached. */
  int[] order() {
    return order.toIntArray();
  }

  private void visit(int state) {
    if (!reached[state]) {
      reached[state] = true;
      order.add(state);
    }
  }
}
