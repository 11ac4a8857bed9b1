package org.freewheel.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The paper's sets of states, computed from the edges with no use of any order. */
public final class Definitions {
  private final Gnfa gnfa;
  private final Map<String, BitSet> reached = new HashMap<>();

  public Definitions(Gnfa gnfa) {
    this.gnfa = gnfa;
  }

  static int colex(String left, String right) {
    return Arrays.compare(reversed(left), reversed(right));
  }

  /** The states u with {@code string} in I_u. */
  public BitSet reachedBy(String string) {
    BitSet states = reached.get(string);
    if (states == null) {
      states = new BitSet();
      states.set(gnfa.initial(), string.isEmpty());
      for (int edge = gnfa.epsilonEdges(); edge < gnfa.edges(); edge++) {
        if (string.endsWith(gnfa.label(edge))
            && reachedBy(before(string, edge)).get(gnfa.source(edge))) {
          states.set(gnfa.target(edge));
        }
      }
      reached.put(string, closeUnderEpsilon(states));
    }
    return states;
  }

  public boolean accepts(String string) {
    return reachedBy(string).stream().anyMatch(gnfa::isFinal);
  }

  /** G⊣: some incoming string ends with the pattern. */
  public BitSet suffixed(String pattern) {
    return withIncomingString(pattern, String::endsWith);
  }

  /** G≺: every incoming string is less than the pattern. */
  public BitSet smaller(String pattern) {
    BitSet states = withIncomingString(pattern, (label, rest) -> colex(label, rest) >= 0);
    states.flip(0, gnfa.states());
    return states;
  }

  /** Matches the pattern from its end, label by label, until one label decides. */
  private BitSet withIncomingString(String pattern, BiPredicate<String, String> decides) {
    BitSet[] byPrefix = new BitSet[pattern.length() + 1];
    byPrefix[0] = new BitSet();
    byPrefix[0].set(0, gnfa.states());
    for (int end = 1; end <= pattern.length(); end++) {
      String prefix = pattern.substring(0, end);
      BitSet states = new BitSet();
      for (int edge = gnfa.epsilonEdges(); edge < gnfa.edges(); edge++) {
        if (prefix.endsWith(gnfa.label(edge))
            ? byPrefix[before(prefix, edge).length()].get(gnfa.source(edge))
            : decides.test(gnfa.label(edge), prefix)) {
          states.set(gnfa.target(edge));
        }
      }
      byPrefix[end] = closeUnderEpsilon(states);
    }
    return byPrefix[pattern.length()];
  }

  private BitSet closeUnderEpsilon(BitSet states) {
    for (int size = -1; size != states.cardinality(); ) {
      size = states.cardinality();
      IntStream.range(0, gnfa.epsilonEdges())
          .filter(edge -> states.get(gnfa.source(edge)))
          .forEach(edge -> states.set(gnfa.target(edge)));
    }
    return states;
  }

  private String before(String string, int edge) {
    return string.substring(0, string.length() - gnfa.label(edge).length());
  }

  private static int[] reversed(String string) {
    return new StringBuilder(string).reverse().codePoints().toArray();
  }
}
