package org.freewheel.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.freewheel.automaton.Automata;
import org.freewheel.automaton.Definitions;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.WheelerIndex;
import org.freewheel.succinct.BitVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSearchTest {
  @ParameterizedTest
  @CsvSource({
    "figure1.dot, cba, 2, 2",
    "figure1.dot, a, 1, 5",
    "figure1.dot, ca, 2, 5",
    "figure1.dot, bba, 2, 4",
    "figure1.dot, b, 5, 9",
    "figure2.dot, bb, 3, 3"
  })
  void givesThePapersNumbers(String file, String pattern, int lo, int hi) throws IOException {
    assertThat(interval(example(file), pattern)).containsExactly(lo, hi);
    for (int seed = 0; seed < 20; seed++) {
      assertThat(interval(disguised(file, new Random(seed)), pattern)).containsExactly(lo, hi);
    }
  }

  @Test
  void figureOneNeedsTheBitVectors() {
    AutomatonIndex index = example("figure1.dot");
    BitVector ones = BitVector.allOnes(10);
    WheelerIndex without = new WheelerIndex(10, index.automaton().tables(), 0, ones, ones);

    PaperSearch search = new PaperSearch(without, index.labels(), "cba");

    assertThat(List.of(search.lo(3), search.hi(3))).containsExactly(4, 4);
  }

  @Test
  void passesThroughTheQuantitiesThatThePaperStates() {
    AutomatonIndex index = example("figure1.dot");
    List<EdgeTable> tables = index.automaton().tables();

    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), "cba");

    assertThat(List.of(search.lo(1), search.lo(2))).containsExactly(9, 9);
    assertThat(tables).map(table -> search.f(table, 3)).containsExactly(3, 2);
    assertThat(search.jStar(3)).isEqualTo(4);
  }

  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void equalsTheDefinitionsOnRandomAutomata(@ForAll Random random) {
    String alphabet = List.of("b", "bd", "bd", "bdf", "bﬁ😀").get(random.nextInt(5));
    int longest = 1 + random.nextInt(3);
    Supplier<String> labels = () -> Automata.word(random, alphabet, random.nextInt(longest + 1));

    WheelerIndex automaton = compare(Automata.wheeler(random, 150, labels), random, alphabet);

    long states = automaton.states();
    Statistics.collect(automaton.bMax().ones() < states, automaton.bMin().ones() < states);
    Statistics.coverage(bothVectors -> bothVectors.check(true, true).count(n -> n > 20));
  }

  @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
  void equalsTheDefinitionsWithLabelsTooLongToCodeDirectly(@ForAll Random random) {
    String filler = "bd".repeat(32);
    Supplier<String> labels =
        () ->
            Automata.word(random, "bd", random.nextInt(2))
                + (random.nextBoolean() ? filler : "")
                + Automata.word(random, "bd", random.nextInt(2));

    compare(Automata.wheeler(random, 60, labels), random, "bd");
  }

  private static WheelerIndex compare(Gnfa gnfa, Random random, String alphabet) {
    AutomatonIndex index = AutomatonIndex.ofOrdered(gnfa);
    Definitions definitions = new Definitions(gnfa);
    for (int i = 0; i < 25; i++) {
      String pattern = pattern(gnfa, random, alphabet);
      List<Integer> interval = interval(index, pattern);
      assertThat(range(0, interval.get(0))).as(pattern).isEqualTo(definitions.smaller(pattern));
      assertThat(range(interval.get(0), interval.get(1))).isEqualTo(definitions.suffixed(pattern));
      assertThat(Acceptance.accepts(index, pattern)).isEqualTo(definitions.accepts(pattern));
    }
    return index.automaton();
  }

  /** A walk from the initial state, perhaps without its start, perhaps with a letter put in. */
  private static String pattern(Gnfa gnfa, Random random, String alphabet) {
    StringBuilder walk = new StringBuilder();
    int state = gnfa.initial();
    for (int draws = gnfa.edges() * random.nextInt(6); draws > 0; draws--) {
      int edge = random.nextInt(gnfa.edges());
      if (gnfa.source(edge) == state) {
        walk.append(gnfa.label(edge));
        state = gnfa.target(edge);
      }
    }
    if (random.nextBoolean()) {
      walk.delete(0, anyOffset(walk, random));
    }
    if (random.nextBoolean()) {
      String letters = random.nextBoolean() ? alphabet : "acez😎";
      walk.insert(anyOffset(walk, random), Automata.word(random, letters, 1));
    }
    return walk.toString();
  }

  private static int anyOffset(StringBuilder text, Random random) {
    return text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
  }

  private static BitSet range(int from, int to) {
    BitSet range = new BitSet();
    range.set(from, to);
    return range;
  }

  private static List<Integer> interval(AutomatonIndex index, String pattern) {
    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), pattern);
    return List.of(search.lo(search.length()), search.hi(search.length()));
  }

  private static AutomatonIndex example(String file) {
    return AutomatonIndex.ofDot(Input.of(Automata.example(file)), Progress.NONE);
  }

  /** With the lines shuffled, and the states renamed to other numbers or to words. */
  private static AutomatonIndex disguised(String file, Random random) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Automata.example(file)));
    lines.removeIf(line -> !line.endsWith(";"));
    Collections.shuffle(lines, random);
    List<Integer> names = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
    Collections.shuffle(names, random);
    String prefix = random.nextBoolean() ? "q" : "";
    String renamed =
        Pattern.compile("\\d+")
            .matcher(String.join("\n", lines))
            .replaceAll(number -> prefix + names.get(Integer.parseInt(number.group()) - 1));
    return AutomatonIndex.of(Automata.parse(renamed), Progress.NONE);
  }
}
