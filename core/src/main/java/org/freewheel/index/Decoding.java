package org.freewheel.index;

import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.GnfaBuilder;

/** Turns an index back into the automaton that it encodes, numbered in Wheeler order. */
public final class Decoding {
  private Decoding() {}

  /** A genome's states are named by their numbers, and all are final. */
  public static Gnfa of(Index index) {
    GnfaBuilder builder = new GnfaBuilder("the index");
    LabelCoding labels = LabelCoding.of(index);
    if (index instanceof AutomatonIndex given) {
      for (int state = 0; state < given.automaton().states(); state++) {
        builder.setFinal(builder.state(given.names().get(state)), given.finals().get(state));
      }
      addEdges(given.epsilon(), labels, builder);
    } else {
      addHubsAndMembers(index.automaton(), builder);
    }
    index.automaton().tables().forEach(table -> addEdges(table, labels, builder));
    builder.setInitial(0);
    return builder.build();
  }

  /** In a compiled genome, epsilon edges lead from each one of B_min to the zeros that follow. */
  private static void addHubsAndMembers(WheelerIndex automaton, GnfaBuilder builder) {
    int hub = 0;
    for (int state = 0; state < automaton.states(); state++) {
      builder.state(Integer.toString(state));
      if (automaton.bMin().get(state)) {
        hub = state;
      } else {
        builder.edge(hub, state, "");
      }
    }
  }

  private static void addEdges(EdgeTable table, LabelCoding labels, GnfaBuilder builder) {
    for (int edge = 0; edge < table.size(); edge++) {
      String label = labels.label(table.labelLength(), table.label(edge));
      builder.edge(table.source(edge), table.target(edge), label);
    }
  }
}
