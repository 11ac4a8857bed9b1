package org.freewheel.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.freewheel.automaton.Automata;
import org.freewheel.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WheelerAutomatonTest {
  @TempDir Path folder;

  @Test
  void theExampleInTheDocsCompilesAndRuns() throws IOException, InterruptedException {
    Process example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Path.of(System.getProperty("freewheel.home"), "docs/AutomatonExample.java")
                    .toString(),
                folder.resolve("figure2.idx").toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(example.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly(
            "order [start, left, middle, right]",
            "b [2, 4) [middle, right] true",
            "a [1, 2) [left] false",
            "bb [3, 3) [] false");
    assertThat(example.waitFor()).isZero();
  }

  @Test
  void readsDot() {
    WheelerAutomaton automaton = WheelerAutomaton.readDot(Automata.example("figure1.dot"));

    assertThat(automaton.states(automaton.search("ca"))).containsExactly("3", "4", "5");
    assertThat(automaton.search("cba").isEmpty()).isTrue();
  }

  @Test
  void savesLongLabelsAndOddNames() throws IOException {
    String label = "αβ😀".repeat(40);
    Path file = folder.resolve("long.idx");
    new AutomatonBuilder().edge("", "a\tb", label).edge("a\tb", "ü", "β").index().save(file);

    WheelerAutomaton automaton = WheelerAutomaton.load(file);

    assertThat(automaton.states()).containsExactly("", "ü", "a\tb");
    assertThat(automaton.search("😀αβ😀β")).isEqualTo(new Interval(1, 2));
    assertThat(automaton.accepts(label)).isTrue();
    assertThat(folder.toFile().list()).containsExactly("long.idx");
  }

  @Test
  void theBuilderCanGoOnAfterIndexing() {
    AutomatonBuilder builder = new AutomatonBuilder().edge("p", "x", "bb").edge("q", "y", "a");
    assertThat(builder.index().states()).containsExactly("(initial)", "p", "q", "y", "x");

    WheelerAutomaton automaton = builder.initial("p").index();

    assertThat(automaton.states()).containsExactly("p", "x");
    assertThat(automaton.notices()).singleElement().asString().endsWith("removed: q, y");
  }

  @Test
  void neverIndexesAnAutomatonThatFails() {
    AutomatonBuilder evenLengths =
        new AutomatonBuilder().initial("even").edge("even", "odd", "a").edge("odd", "even", "a");

    assertThatThrownBy(evenLengths::index)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not Wheeler", "Axiom 4", "even -\"a\"-> odd");
  }
}
