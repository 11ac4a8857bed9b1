package org.freewheel.search;

import org.freewheel.index.EdgeTable;
import org.freewheel.index.LabelCoding;
import org.freewheel.index.LabelCoding.Codes;
import org.freewheel.index.WheelerIndex;
import org.freewheel.succinct.BitVector;

/**
 * The reference form of the search: the paper's two epsilon lemmas, applied to each prefix of one
 * pattern. A prefix α is named by its length in characters.
 *
 * <p>{@code [lo, hi)} holds exactly the states at which a path that spells α ends. {@code lo} is
 * the number of states that only smaller strings reach, also when the interval is empty.
 */
public final class PaperSearch {
  private final WheelerIndex automaton;
  private final LabelCoding labels;
  private final int[] pattern;
  private final int[] lo;
  private final int[] hi;

  /** Runs the search. A compiled genome takes {@link LabelCoding#DNA} and upper case. */
  public PaperSearch(WheelerIndex automaton, LabelCoding labels, String text) {
    this.automaton = automaton;
    this.labels = labels;
    pattern = labels.letters(text);
    lo = new int[pattern.length + 1];
    hi = new int[pattern.length + 1];
    hi[0] = automaton.states();
    for (int prefix = 1; prefix <= pattern.length; prefix++) {
      lo[prefix] = smallerStates(prefix);
      hi[prefix] = smallerOrSuffixedStates(prefix);
    }
  }

  /** The pattern's length in characters. */
  public int length() {
    return pattern.length;
  }

  /** The paper's |G≺(α)|. */
  public int lo(int prefix) {
    return lo[prefix];
  }

  /** The paper's |G≺⊣(α)|. */
  public int hi(int prefix) {
    return hi[prefix];
  }

  /** The first lemma: the largest t up to j* that is 0 or has A_max[t] = t. */
  private int smallerStates(int prefix) {
    return lowerForEpsilon(automaton, jStar(prefix));
  }

  static int lowerForEpsilon(WheelerIndex automaton, int bound) {
    BitVector bMax = automaton.bMax();
    if (bound == 0 || bMax.get(bound - 1L)) {
      return bound;
    }
    long ones = bMax.rank(bound);
    return ones == 0 ? 0 : (int) bMax.select(ones - 1) + 1;
  }

  /**
   * The second lemma: h* if that leaves the interval empty, else the smallest t from h* on that is
   * the last state or has A_min[t + 1] = t + 1.
   */
  private int smallerOrSuffixedStates(int prefix) {
    int hStar = hStar(prefix);
    return hStar == lo[prefix] ? hStar : (int) automaton.bMin().nextOne(hStar);
  }

  /** The states before the first that a labelled edge enters with a string not less than α. */
  public int jStar(int prefix) {
    int jStar = automaton.states();
    for (EdgeTable table : automaton.tables()) {
      int edge = smallerEdges(table, prefix, lastLabels(table, prefix));
      if (edge < table.size()) {
        jStar = Math.min(jStar, table.target(edge));
      }
    }
    return jStar;
  }

  /** The states up to the last that a labelled edge enters with a string that ends with α. */
  public int hStar(int prefix) {
    int hStar = lo[prefix];
    for (EdgeTable table : automaton.tables()) {
      Codes codes = lastLabels(table, prefix);
      int limit = smallerOrSuffixedEdges(table, prefix, codes);
      if (limit > smallerEdges(table, prefix, codes)) {
        hStar = Math.max(hStar, table.target(limit - 1) + 1);
      }
    }
    return hStar;
  }

  /** The paper's f_k, for a table whose label length k is less than the prefix. */
  public int f(EdgeTable table, int prefix) {
    return out(lo[prefix - table.labelLength()], table, prefix);
  }

  /** The paper's g_k, likewise. */
  public int g(EdgeTable table, int prefix) {
    return out(hi[prefix - table.labelLength()], table, prefix);
  }

  /** The edges that leave the first {@code states} states with the label that α ends with. */
  private int out(int states, EdgeTable table, int prefix) {
    Codes codes = lastLabels(table, prefix);
    return codes.isEmpty()
        ? 0
        : table.edgesBefore(codes.first(), states) - table.edgesBefore(codes.first(), 0);
  }

  /** The label that α ends with, or, if labels are no shorter than α, those that end with it. */
  private Codes lastLabels(EdgeTable table, int prefix) {
    int k = table.labelLength();
    return labels.endingWith(k, pattern, Math.max(prefix - k, 0), prefix);
  }

  /** The edges with a smaller label, and f_k more. */
  private int smallerEdges(EdgeTable table, int prefix, Codes codes) {
    int rest = prefix - table.labelLength();
    return table.edgesBefore(codes.first(), rest > 0 && !codes.isEmpty() ? lo[rest] : 0);
  }

  /** The edges with a smaller label, and g_k more or else those into the paper's G*(α). */
  private int smallerOrSuffixedEdges(EdgeTable table, int prefix, Codes codes) {
    int rest = prefix - table.labelLength();
    return rest > 0 && !codes.isEmpty()
        ? table.edgesBefore(codes.first(), hi[rest])
        : table.edgesBefore(codes.limit(), 0);
  }
}
