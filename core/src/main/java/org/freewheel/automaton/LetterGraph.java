package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A graph whose edges each read one code point. */
final class LetterGraph {
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList letters = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final int initial;
  private int nodes;

  LetterGraph(int nodes, int initial) {
    this.nodes = nodes;
    this.initial = initial;
  }

  /** The labelled edges, spelled out. States keep their numbers; nodes inside labels follow. */
  static LetterGraph spelling(Gnfa gnfa) {
    LetterGraph graph = new LetterGraph(gnfa.states(), gnfa.initial());
    for (int edge = gnfa.epsilonEdges(); edge < gnfa.edges(); edge++) {
      int[] label = gnfa.label(edge).codePoints().toArray();
      int node = gnfa.source(edge);
      for (int i = 0; i < label.length; i++) {
        int next = i == label.length - 1 ? gnfa.target(edge) : graph.addNode();
        graph.addEdge(node, label[i], next);
        node = next;
      }
    }
    return graph;
  }

  int addNode() {
    return nodes++;
  }

  void addEdge(int source, int letter, int target) {
    sources.add(source);
    letters.add(letter);
    targets.add(target);
  }

  int nodes() {
    return nodes;
  }

  int initial() {
    return initial;
  }

  int edges() {
    return sources.size();
  }

  int source(int edge) {
    return sources.getInt(edge);
  }

  int letter(int edge) {
    return letters.getInt(edge);
  }

  int target(int edge) {
    return targets.getInt(edge);
  }

  Groups outgoing() {
    return Groups.of(edges(), nodes, this::source);
  }
}
