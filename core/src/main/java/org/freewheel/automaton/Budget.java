package org.freewheel.automaton;

/**
 * Limits on the two steps that can take exponential time. They count work, not seconds, so a
 * verdict is the same on every machine.
 *
 * @param subsetSteps for Axiom 1, beyond a multiple of the automaton's size that is always granted
 * @param constraints the pairs and triples that may be considered for the SAT solver
 * @param conflicts the dead ends that the solver may meet
 */
public record Budget(long subsetSteps, long constraints, int conflicts) {
  public static final Budget DEFAULT = new Budget(20_000_000, 3_000_000, 200_000);

  /** Unwinds the work that passed a limit. It ends as a {@link Verdict.Undecided}. */
  static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    ExceededException(String reason) {
      super(reason);
      this.reason = reason;
    }

    Verdict verdict() {
      return new Verdict.Undecided(reason);
    }
  }
}
