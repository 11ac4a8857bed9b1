package org.freewheel.automaton;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Progress;

/**
 * The paper assumes that every state is reachable and leads to a final state. Others are reported
 * and removed, except from an automaton that can be read as a Wheeler graph, where they do no harm.
 */
public final class Trimming {
  private static final int NAMES_SHOWN = 5;

  private Trimming() {}

  public static Gnfa apply(Gnfa gnfa, Progress progress) {
    Reach reachable = Reach.fromInitial(gnfa);
    Reach live = Reach.toFinal(gnfa);
    int[] useful = states(gnfa, state -> reachable.contains(state) && live.contains(state));
    if (useful.length == gnfa.states()) {
      return gnfa;
    }
    boolean keep = gnfa.isLetterGraph();
    if (useful.length == 0 && !keep) {
      throw new BadInputException(
          "%s: no final state can be reached from the initial state %s"
              .formatted(gnfa.origin(), gnfa.describeState(gnfa.initial())));
    }
    String fate = keep ? "kept" : "removed";
    int[] unreachable = states(gnfa, state -> !reachable.contains(state));
    int[] dead = states(gnfa, state -> reachable.contains(state) && !live.contains(state));
    report(gnfa, unreachable, "unreachable, " + fate, progress);
    report(gnfa, dead, "leading to no final state, " + fate, progress);
    return keep ? gnfa : gnfa.withStates(useful);
  }

  private static int[] states(Gnfa gnfa, IntPredicate test) {
    return IntStream.range(0, gnfa.states()).filter(test).toArray();
  }

  private static void report(Gnfa gnfa, int[] states, String what, Progress progress) {
    if (states.length > 0) {
      String names =
          Arrays.stream(states)
              .limit(NAMES_SHOWN)
              .mapToObj(gnfa::describeState)
              .collect(Collectors.joining(", ", "", states.length > NAMES_SHOWN ? ", ..." : ""));
      String noun = states.length == 1 ? "state" : "states";
      progress.notice(
          "%s: %d %s %s: %s".formatted(gnfa.origin(), states.length, noun, what, names));
    }
  }
}
