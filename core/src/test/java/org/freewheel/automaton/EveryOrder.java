package org.freewheel.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The four axioms word for word, on automata over a and b. Axiom 1 sees strings up to 11 long. */
final class EveryOrder {
  private static final int LONGEST = 11;
  private static final List<String> STRINGS = colexFrom("", new ArrayList<>());

  private final Gnfa gnfa;

  /** The paper's preorder on states. */
  private final boolean[][] atMost;

  EveryOrder(Gnfa gnfa) {
    this.gnfa = gnfa;
    Definitions definitions = new Definitions(gnfa);
    BitSet[] incoming = new BitSet[gnfa.states()];
    Arrays.setAll(incoming, state -> new BitSet());
    for (int i = 0; i < STRINGS.size(); i++) {
      for (int state : definitions.reachedBy(STRINGS.get(i)).stream().toArray()) {
        incoming[state].set(i);
      }
    }
    atMost = new boolean[gnfa.states()][gnfa.states()];
    for (int u = 0; u < gnfa.states(); u++) {
      for (int v = 0; v < gnfa.states(); v++) {
        atMost[u][v] = isAtMost(incoming[u], incoming[v]);
      }
    }
  }

  /** Tries every order, given as each state's place. */
  boolean any(Predicate<int[]> test) {
    return permute(Groups.upTo(gnfa.states()), 0, test);
  }

  boolean isWheeler(int[] place) {
    return axiomOne(place) && otherAxioms(place);
  }

  boolean axiomOne(int[] place) {
    for (int u = 0; u < place.length; u++) {
      for (int v = 0; v < place.length; v++) {
        if (place[u] < place[v] && !atMost[u][v]) {
          return false;
        }
      }
    }
    return true;
  }

  boolean otherAxioms(int[] place) {
    boolean hold = place[gnfa.initial()] == 0;
    for (int e = 0; hold && e < gnfa.edges(); e++) {
      for (int f = 0; hold && f < gnfa.edges(); f++) {
        if (place[gnfa.target(e)] < place[gnfa.target(f)]) {
          String first = gnfa.label(e);
          String second = gnfa.label(f);
          hold =
              first.equals(second)
                  ? place[gnfa.source(e)] <= place[gnfa.source(f)]
                  : first.endsWith(second) || Definitions.colex(first, second) < 0;
        }
      }
    }
    return hold;
  }

  /** Every pair of strings that is not shared by both states must be in order. */
  private static boolean isAtMost(BitSet first, BitSet second) {
    int least = second.isEmpty() ? Integer.MAX_VALUE : second.nextSetBit(0);
    return first.stream().allMatch(alpha -> second.get(alpha) || alpha < least)
        && second.stream().allMatch(beta -> first.get(beta) || beta >= first.length());
  }

  private static boolean permute(int[] place, int from, Predicate<int[]> test) {
    if (from == place.length) {
      return test.test(place);
    }
    for (int i = from; i < place.length; i++) {
      int[] swapped = place.clone();
      swapped[from] = place[i];
      swapped[i] = place[from];
      if (permute(swapped, from + 1, test)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> colexFrom(String suffix, List<String> strings) {
    strings.add(suffix);
    if (suffix.length() < LONGEST) {
      colexFrom("a" + suffix, strings);
      colexFrom("b" + suffix, strings);
    }
    return strings;
  }
}
