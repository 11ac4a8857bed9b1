package org.freewheel.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class WheelerOrderTest {
  private static final Pattern STRING_FACT =
      Pattern.compile(
          "(\\w+) must precede (\\w+): \"(\\w*)\" reaches (\\w+) but not (\\w+),"
              + " and is (less|greater) than \"(\\w*)\", which reaches (\\w+)");

  @Property(seed = "1", tries = 1200, shrinking = ShrinkingMode.OFF)
  void verdictEqualsTryingEveryOrder(@ForAll Random random, @ForAll boolean cycles) {
    Gnfa gnfa = smallAutomaton(random, cycles);
    EveryOrder orders = new EveryOrder(gnfa);
    Verdict verdict = WheelerOrder.find(gnfa, Budget.DEFAULT);

    if (verdict instanceof Verdict.Wheeler wheeler) {
      assertThat(orders.isWheeler(places(gnfa, wheeler.ordered()))).as(edges(gnfa)).isTrue();
      Statistics.collect("yes");
    } else {
      assertThat(orders.any(orders::isWheeler)).as(edges(gnfa)).isFalse();
      checkStrings(gnfa, (Witness) verdict);
      Statistics.collect(orders.any(orders::otherAxioms) ? "only Axiom 1" : "no");
    }
    Statistics.coverage(
        seen ->
            List.of("yes", "no", "only Axiom 1").forEach(k -> seen.check(k).count(n -> n > 50)));
  }

  @Property(seed = "2", tries = 400, shrinking = ShrinkingMode.OFF)
  void checkOfOneOrderEqualsTheAxioms(@ForAll Random random, @ForAll boolean cycles) {
    Gnfa gnfa = smallAutomaton(random, cycles);
    EveryOrder orders = new EveryOrder(gnfa);
    int[] place = Groups.upTo(gnfa.states());
    // Hardly any random order gets as far as Axiom 1, so prefer one that does.
    orders.any(
        candidate -> {
          boolean chosen = orders.otherAxioms(candidate) && random.nextInt(4) > 0;
          System.arraycopy(candidate, 0, place, 0, place.length);
          return chosen;
        });

    Verdict verdict = WheelerAxioms.check(gnfa.withStates(Groups.inverse(place)), Budget.DEFAULT);

    assertThat(verdict)
        .as(edges(gnfa))
        .isInstanceOf(orders.isWheeler(place) ? Verdict.Wheeler.class : Witness.class);
    if (verdict instanceof Witness witness) {
      checkStrings(gnfa, witness);
    }
    Statistics.collect(orders.otherAxioms(place) && !orders.axiomOne(place));
    Statistics.coverage(onlyAxiomOne -> onlyAxiomOne.check(true).count(n -> n > 30));
  }

  /** Layers of states that the same strings reach leave the whole decision to the solver. */
  @Property(seed = "3", tries = 150, shrinking = ShrinkingMode.OFF)
  void solverEqualsTryingEveryOrder(@ForAll Random random) {
    StringBuilder dot = new StringBuilder("s -> {x0 x1 x2} [label=a];");
    for (int y = 0; y < 3; y++) {
      for (int x : random.ints(1 + random.nextInt(3), 0, 3).toArray()) {
        dot.append("x%d -> y%d [label=a];".formatted(x, y));
      }
    }
    Gnfa gnfa = Automata.shuffled(Automata.parse(dot.toString()), random);
    EveryOrder orders = new EveryOrder(gnfa);

    Verdict verdict = WheelerOrder.find(gnfa, Budget.DEFAULT);

    if (verdict instanceof Verdict.Wheeler wheeler) {
      assertThat(orders.isWheeler(places(gnfa, wheeler.ordered()))).isTrue();
    } else {
      EveryOrder core = new EveryOrder(withOnlyEdges(gnfa, ((Witness) verdict).facts()));
      assertThat(core.any(place -> orders.axiomOne(place) && core.otherAxioms(place))).isFalse();
    }
    Statistics.collect(verdict instanceof Witness);
    Statistics.coverage(no -> no.check(true).percentage(p -> p > 10 && p < 90));
  }

  @Property(seed = "4", tries = 80, shrinking = ShrinkingMode.OFF)
  void findsAnOrderOfLargerShuffledAutomata(@ForAll Random random) {
    Gnfa gnfa = Automata.shuffled(Automata.wheeler(random, 300, labels(random)), random);

    Gnfa ordered = WheelerOrder.find(gnfa, Budget.DEFAULT).orRefuse(edges(gnfa));

    assertThat(WheelerAxioms.check(ordered, Budget.DEFAULT)).isInstanceOf(Verdict.Wheeler.class);
  }

  private static Gnfa smallAutomaton(Random random, boolean cycles) {
    Gnfa gnfa = Automata.any(random, 2 + random.nextInt(4), cycles, labels(random));
    return Automata.shuffled(gnfa, random);
  }

  private static Supplier<String> labels(Random random) {
    String alphabet = List.of("a", "ab", "ab", "aaab").get(random.nextInt(4));
    int shortest = random.nextInt(2);
    int longest = 1 + random.nextInt(2);
    return () -> Automata.word(random, alphabet, random.nextInt(shortest, longest + 1));
  }

  /** Checks each sentence about strings as a reader would. */
  private static void checkStrings(Gnfa gnfa, Witness witness) {
    Definitions definitions = new Definitions(gnfa);
    for (String fact : witness.facts()) {
      Matcher words = STRING_FACT.matcher(fact);
      assertThat(words.matches()).as(fact).isEqualTo(fact.contains(" reaches "));
      if (words.matches()) {
        boolean less = words.group(6).equals("less");
        assertThat(names(gnfa, definitions, words.group(3)))
            .contains(words.group(4))
            .doesNotContain(words.group(5));
        assertThat(names(gnfa, definitions, words.group(7))).contains(words.group(8));
        assertThat(Definitions.colex(words.group(3), words.group(7)) < 0).isEqualTo(less);
        assertThat(words.group(4)).isEqualTo(words.group(less ? 1 : 2));
      }
    }
  }

  private static List<String> names(Gnfa gnfa, Definitions definitions, String string) {
    return definitions.reachedBy(string).stream().mapToObj(gnfa::name).toList();
  }

  private static int[] places(Gnfa gnfa, Gnfa ordered) {
    List<String> names = IntStream.range(0, ordered.states()).mapToObj(ordered::name).toList();
    return IntStream.range(0, gnfa.states()).map(s -> names.indexOf(gnfa.name(s))).toArray();
  }

  private static Gnfa withOnlyEdges(Gnfa gnfa, List<String> described) {
    GnfaBuilder builder = new GnfaBuilder("core");
    IntStream.range(0, gnfa.states()).forEach(state -> builder.state(gnfa.name(state)));
    builder.setInitial(gnfa.initial());
    IntStream.range(0, gnfa.edges())
        .filter(edge -> described.contains(gnfa.describeEdge(edge)))
        .forEach(edge -> builder.edge(gnfa.source(edge), gnfa.target(edge), gnfa.label(edge)));
    return builder.build();
  }

  private static String edges(Gnfa gnfa) {
    return IntStream.range(0, gnfa.edges()).mapToObj(gnfa::describeEdge).toList().toString();
  }
}
