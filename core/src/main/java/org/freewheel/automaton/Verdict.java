package org.freewheel.automaton;

import org.freewheel.base.BadInputException;

/** The answer to whether an automaton, or one order of its states, is Wheeler. */
public sealed interface Verdict permits Verdict.Wheeler, Verdict.Undecided, Witness {
  /** The automaton numbered in Wheeler order. Any verdict but yes is refused as bad input. */
  default Gnfa orRefuse(String origin) {
    if (this instanceof Wheeler wheeler) {
      return wheeler.ordered();
    }
    throw new BadInputException(origin + ": " + summary());
  }

  /** The verdict and its grounds on one line. */
  String summary();

  /** Yes: the states of {@code ordered} are numbered in a Wheeler order. */
  record Wheeler(Gnfa ordered) implements Verdict {
    @Override
    public String summary() {
      return "Wheeler";
    }
  }

  /** The {@link Budget} ran out, so the answer may be either. */
  record Undecided(String reason) implements Verdict {
    @Override
    public String summary() {
      return "undecided whether the automaton is Wheeler: " + reason;
    }
  }
}
