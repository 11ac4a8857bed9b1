package org.freewheel.api;

import java.nio.charset.StandardCharsets;
import org.freewheel.automaton.GnfaBuilder;
import org.freewheel.base.BadInputException;

/** Collects an automaton. A state is any string, and exists from the first call that names it. */
public final class AutomatonBuilder {
  private final GnfaBuilder builder = new GnfaBuilder("the automaton");

  /** Adds an edge. The empty label makes an epsilon edge. */
  public AutomatonBuilder edge(String source, String target, String label) {
    builder.edge(state(source), state(target), wellFormed(label));
    return this;
  }

  /**
   * Sets the initial state. Otherwise it is the only state without incoming edges; where several
   * have none, a new one leads to them by epsilon edges.
   */
  public AutomatonBuilder initial(String state) {
    builder.setInitial(state(state));
    return this;
  }

  /** Marks final states. With none marked, all are final. */
  public AutomatonBuilder accepting(String... states) {
    for (String state : states) {
      builder.setFinal(state(state), true);
    }
    return this;
  }

  /**
   * Finds a Wheeler order and builds the index. The builder can still be used afterwards.
   *
   * @throws BadInputException with a witness if the automaton is not Wheeler, or if that could not
   *     be decided within the budget
   */
  public WheelerAutomaton index() {
    return WheelerAutomaton.of(builder.build());
  }

  private int state(String name) {
    return builder.state(wellFormed(name));
  }

  private static String wellFormed(String text) {
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException("a name or label holds half of a surrogate pair");
    }
    return text;
  }
}
