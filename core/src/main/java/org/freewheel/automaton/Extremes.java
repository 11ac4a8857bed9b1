package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The least and the greatest string that lead to each node, ranked together in colexicographic
 * order. Strings begin at the initial node or at one without incoming edges. On a cycle an extreme
 * may be a limit that goes on leftwards for ever.
 *
 * <p>Each extreme is a walk backwards along one chosen edge a node. The walks are ranked by prefix
 * doubling, then every choice that the ranks show to be poor is improved, until none is.
 */
final class Extremes {
  /** The letter of a walk that has ended. The others are code points plus one. */
  private static final int END = 0;

  private static final int NO_EDGE = -1;

  private final LetterGraph graph;
  private final int[] letter;
  private final int[] next;
  private int[] rank;

  Extremes(LetterGraph graph) {
    this.graph = graph;
    letter = new int[2 * graph.nodes()];
    next = Groups.upTo(letter.length);
    rank = new int[letter.length];
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (graph.target(edge) != graph.initial()) {
        choose(least(graph.target(edge)), edge, least(graph.source(edge)));
      }
    }
    improveChoices();
    do {
      rankWalks();
    } while (improveChoices());
  }

  /** The walk that spells the node's least string. */
  static int least(int node) {
    return 2 * node;
  }

  static int greatest(int node) {
    return 2 * node + 1;
  }

  /** Equal for equal strings, and below {@link #walks()}. */
  int rank(int walk) {
    return rank[walk];
  }

  int walks() {
    return rank.length;
  }

  /**
   * A finite string that leads to the walk's node, in quotes. It follows the walk far enough to
   * differ from {@code other}, whose rank must differ. An ellipsis stands for an endless past.
   */
  String spellApart(int walk, int other) {
    IntArrayList reversed = new IntArrayList();
    int at = walk;
    boolean differed = false;
    for (int rival = other; !differed && letter[at] != END; rival = next[rival], at = next[at]) {
      differed = letter[at] != letter[rival];
      reversed.add(letter[at] - 1);
    }
    int[] edgeInto = shortestPaths();
    int node = at / 2;
    for (; edgeInto[node] != NO_EDGE; node = graph.source(edgeInto[node])) {
      reversed.add(graph.letter(edgeInto[node]));
    }
    String text =
        new StringBuilder(new String(reversed.elements(), 0, reversed.size())).reverse().toString();
    return (isStart(node) ? "" : "…") + Text.quote(text);
  }

  private boolean isStart(int node) {
    return letter[least(node)] == END;
  }

  private int[] shortestPaths() {
    int[] edgeInto = new int[graph.nodes()];
    Arrays.fill(edgeInto, NO_EDGE);
    Groups outgoing = graph.outgoing();
    IntArrayList queue = IntArrayList.wrap(Groups.upTo(graph.nodes()));
    queue.removeIf(node -> !isStart(node));
    for (int i = 0; i < queue.size(); i++) {
      for (int edge : outgoing.members(queue.getInt(i))) {
        int target = graph.target(edge);
        if (edgeInto[target] == NO_EDGE && !isStart(target)) {
          edgeInto[target] = edge;
          queue.add(target);
        }
      }
    }
    return edgeInto;
  }

  private boolean improveChoices() {
    boolean improved = false;
    for (int edge = 0; edge < graph.edges(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (compare(edge, least(source), least(target)) < 0) {
        choose(least(target), edge, least(source));
        improved = true;
      }
      if (compare(edge, greatest(source), greatest(target)) > 0) {
        choose(greatest(target), edge, greatest(source));
        improved = true;
      }
    }
    return improved;
  }

  /** Compares the string of {@code rest} followed by the edge's letter with that of a walk. */
  private int compare(int edge, int rest, int walk) {
    int byLetter = Integer.compare(graph.letter(edge) + 1, letter[walk]);
    return byLetter != 0 ? byLetter : Integer.compare(rank[rest], rank[next[walk]]);
  }

  private void choose(int walk, int edge, int rest) {
    letter[walk] = graph.letter(edge) + 1;
    next[walk] = rest;
  }

  private void rankWalks() {
    rank = letter;
    int[] jump = next;
    int bound = Arrays.stream(letter).max().orElse(END) + 1;
    for (int before = 0; ; before = bound) {
      bound = doubleDepth(jump, bound);
      if (bound == before || bound == walks()) {
        return;
      }
      int[] half = jump;
      jump = Arrays.stream(half).map(walk -> half[walk]).toArray();
    }
  }

  /** Ranks each walk by its own rank and that of its jump, and returns the number of ranks. */
  private int doubleDepth(int[] jump, int bound) {
    int[] near = rank;
    int[] far = Arrays.stream(jump).map(walk -> near[walk]).toArray();
    int[] order = Groups.sort(Groups.upTo(walks()), bound, walk -> near[walk], walk -> far[walk]);
    rank = new int[near.length];
    for (int i = 1; i < order.length; i++) {
      int walk = order[i];
      int previous = order[i - 1];
      boolean tied = near[walk] == near[previous] && far[walk] == far[previous];
      rank[walk] = rank[previous] + (tied ? 0 : 1);
    }
    return rank[order[order.length - 1]] + 1;
  }
}
