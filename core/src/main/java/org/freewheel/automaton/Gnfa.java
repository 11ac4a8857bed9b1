package org.freewheel.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An immutable generalized automaton: its edges are labelled with strings, the empty one included.
 * States are ints from 0. Edges are distinct, and numbered by label in colexicographic order, then
 * by source, then by target; so the epsilon edges come first.
 */
public final class Gnfa {
  private final String origin;
  private final List<String> names;
  private final int initial;
  private final BitSet finals;
  private final List<String> labels;
  private final int[] labelIds;
  private final int[] sources;
  private final int[] targets;
  private final int epsilonEdges;

  Gnfa(String origin, List<String> names, int initial, BitSet finals, EdgeList edges) {
    this.origin = origin;
    this.names = List.copyOf(names);
    this.initial = initial;
    this.finals = finals;
    labels = edges.sortLabels();
    int[] order = edges.distinctInOrder(names.size());
    labelIds = Arrays.stream(order).map(edges::labelId).toArray();
    sources = Arrays.stream(order).map(edges::source).toArray();
    targets = Arrays.stream(order).map(edges::target).toArray();
    epsilonEdges = (int) Arrays.stream(labelIds).filter(id -> labels.get(id).isEmpty()).count();
  }

  /** The file, or whatever else messages call the automaton. */
  public String origin() {
    return origin;
  }

  public int states() {
    return names.size();
  }

  public String name(int state) {
    return names.get(state);
  }

  public int initial() {
    return initial;
  }

  public boolean isFinal(int state) {
    return finals.get(state);
  }

  /** All edges, epsilon edges included. */
  public int edges() {
    return sources.length;
  }

  public int epsilonEdges() {
    return epsilonEdges;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  public String label(int edge) {
    return labels.get(labelIds[edge]);
  }

  /** The place of the edge's label in {@link #labels()}. */
  public int labelId(int edge) {
    return labelIds[edge];
  }

  /** The distinct labels, in colexicographic order. */
  public List<String> labels() {
    return labels;
  }

  /** The automaton whose state i is {@code kept[i]}. The initial state must be among them. */
  public Gnfa withStates(int[] kept) {
    int[] renumbered = new int[states()];
    Arrays.fill(renumbered, -1);
    BitSet keptFinals = new BitSet();
    for (int i = 0; i < kept.length; i++) {
      renumbered[kept[i]] = i;
      keptFinals.set(i, isFinal(kept[i]));
    }
    EdgeList edges = new EdgeList();
    for (int edge = 0; edge < edges(); edge++) {
      if (renumbered[source(edge)] >= 0 && renumbered[target(edge)] >= 0) {
        edges.add(renumbered[source(edge)], renumbered[target(edge)], label(edge));
      }
    }
    List<String> keptNames = Arrays.stream(kept).mapToObj(names::get).toList();
    return new Gnfa(origin, keptNames, renumbered[initial], keptFinals, edges);
  }

  /**
   * Whether this can be read as a Wheeler graph, for which Axiom 1 only asks that the states
   * without incoming letters come first. Every label is one letter; but epsilon edges may tie all
   * those states to an initial state that nothing enters.
   */
  boolean isLetterGraph() {
    if (labels.stream().anyMatch(label -> Text.length(label) > 1)) {
      return false;
    }
    Groups incoming = incoming();
    boolean strayStarts =
        IntStream.range(0, states()).anyMatch(s -> s != initial && incoming.size(s) == 0);
    if (incoming.size(initial) > 0) {
      return epsilonEdges == 0 && !strayStarts;
    }
    return IntStream.range(0, epsilonEdges)
        .allMatch(e -> !strayStarts && source(e) == initial && incoming.size(target(e)) == 1);
  }

  Groups incoming() {
    return Groups.of(edges(), states(), this::target);
  }

  /** The edges, grouped by source. */
  public Groups outgoing() {
    return Groups.of(edges(), states(), this::source);
  }

  String describeState(int state) {
    return Text.name(name(state));
  }

  String describeEdge(int edge) {
    String label = edge < epsilonEdges ? "ε" : Text.quote(label(edge));
    return "%s -%s-> %s".formatted(describeState(source(edge)), label, describeState(target(edge)));
  }
}
