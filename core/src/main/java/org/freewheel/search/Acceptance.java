package org.freewheel.search;

import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.LabelCoding.Codes;
import org.freewheel.index.WheelerIndex;

/**
 * Decides whether an automaton accepts a string. The states that a prefix reaches from the initial
 * state are an interval, so the walk carries one interval for each prefix that reaches any.
 */
public final class Acceptance {
  private final AutomatonIndex index;
  private final WheelerIndex automaton;
  private final int[] letters;

  // A prefix that reaches no state has hi = 0.
  private final int[] lo;
  private final int[] hi;

  private Acceptance(AutomatonIndex index, String text) {
    this.index = index;
    automaton = index.automaton();
    letters = index.labels().letters(text);
    lo = new int[letters.length + 1];
    hi = new int[letters.length + 1];
  }

  public static boolean accepts(AutomatonIndex index, String text) {
    return new Acceptance(index, text).walk();
  }

  private boolean walk() {
    hi[0] = 1;
    for (int prefix = 0; prefix <= letters.length; prefix++) {
      if (hi[prefix] > 0) {
        widenForEpsilon(prefix);
        for (EdgeTable table : automaton.tables()) {
          follow(table, prefix);
        }
      }
    }
    return index.finals().rank(hi[letters.length]) > index.finals().rank(lo[letters.length]);
  }

  private void widenForEpsilon(int prefix) {
    lo[prefix] = PaperSearch.lowerForEpsilon(automaton, lo[prefix]);
    hi[prefix] = (int) automaton.bMin().nextOne(hi[prefix]);
  }

  private void follow(EdgeTable table, int prefix) {
    int end = prefix + table.labelLength();
    if (end > letters.length) {
      return;
    }
    Codes label = index.labels().endingWith(table.labelLength(), letters, prefix, end);
    if (label.isEmpty()) {
      return;
    }
    int first = table.edgesBefore(label.first(), lo[prefix]);
    int limit = table.edgesBefore(label.first(), hi[prefix]);
    if (first < limit) {
      lo[end] = hi[end] == 0 ? table.target(first) : Math.min(lo[end], table.target(first));
      hi[end] = Math.max(hi[end], table.target(limit - 1) + 1);
    }
  }
}
