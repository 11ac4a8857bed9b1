package org.freewheel.automaton;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freewheel.base.Input;
import org.freewheel.format.dot.DotReader;

/** Automata for tests: typed in, from the examples, or random. */
public final class Automata {
  private record Edge(int source, int target, String label) {}

  private Automata() {}

  public static Path example(String name) {
    return Path.of(System.getProperty("freewheel.home"), "examples", name);
  }

  public static Gnfa parse(String statements) {
    return DotReader.read(Input.of("test.dot", "digraph {" + statements + "}"));
  }

  public static String word(Random random, String alphabet, int length) {
    int[] letters = alphabet.codePoints().toArray();
    int[] word = random.ints(length, 0, letters.length).map(i -> letters[i]).toArray();
    return new String(word, 0, length);
  }

  /** Every state is reachable from state 0. Without cycles, edges lead to greater numbers. */
  static Gnfa any(Random random, int states, boolean cycles, Supplier<String> labels) {
    List<Edge> edges = new ArrayList<>();
    for (int state = 1; state < states; state++) {
      edges.add(new Edge(random.nextInt(state), state, labels.get()));
    }
    for (int extra = random.nextInt(5); extra > 0; extra--) {
      Edge edge = new Edge(random.nextInt(states), random.nextInt(states), labels.get());
      if (cycles || edge.source() < edge.target()) {
        edges.add(edge);
      }
    }
    return build(states, edges, random);
  }

  /** Numbered in Wheeler order. It grows by random states and edges that keep it so. */
  public static Gnfa wheeler(Random random, int attempts, Supplier<String> labels) {
    int states = 1;
    List<Edge> edges = List.of();
    for (int attempt = 0; attempt < attempts; attempt++) {
      boolean newState = random.nextInt(3) > 0;
      int grown = newState ? states + 1 : states;
      int target = newState ? 1 + random.nextInt(states) : random.nextInt(states);
      int shifted = newState ? target : states;
      List<Edge> more = new ArrayList<>();
      for (Edge e : edges) {
        more.add(new Edge(shift(e.source(), shifted), shift(e.target(), shifted), e.label()));
      }
      more.add(new Edge(shift(random.nextInt(states), shifted), target, labels.get()));
      if (WheelerAxioms.check(build(grown, more, random), Budget.DEFAULT)
          instanceof Verdict.Wheeler) {
        states = grown;
        edges = more;
      }
    }
    return build(states, edges, random);
  }

  /** The same automaton with its states in a random order. */
  static Gnfa shuffled(Gnfa gnfa, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, gnfa.states()).boxed().toList());
    Collections.shuffle(order, random);
    return gnfa.withStates(order.stream().mapToInt(state -> state).toArray());
  }

  private static int shift(int state, int from) {
    return state < from ? state : state + 1;
  }

  private static Gnfa build(int states, List<Edge> edges, Random random) {
    GnfaBuilder builder = new GnfaBuilder("random");
    for (int state = 0; state < states; state++) {
      builder.setFinal(builder.state("q" + state), random.nextBoolean());
    }
    builder.setInitial(0);
    edges.forEach(edge -> builder.edge(edge.source(), edge.target(), edge.label()));
    return builder.build();
  }
}
