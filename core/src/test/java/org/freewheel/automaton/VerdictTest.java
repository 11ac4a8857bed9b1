package org.freewheel.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.dot.DotReader;
import org.freewheel.testing.PublicData;
import org.junit.jupiter.api.Test;

class VerdictTest {
  /** Breadth first puts x before y, so only the solver finds that y must come first. */
  private static final String NEEDS_SOLVER =
      "s -> {x y} [label=a]; x -> m [label=c]; y -> {l m} [label=c]; s -> l [label=b];";

  private final List<String> notices = new ArrayList<>();
  private final Progress progress =
      new Progress() {
        @Override
        public void notice(String message) {
          notices.add(message);
        }
      };

  @Test
  void agreesWithTheWheelerGraphToolkit() throws IOException {
    Path folder = PublicData.path("automata");
    List<String> answers = Files.readAllLines(folder.resolve("answers.tsv"));
    List<String> verdicts = new ArrayList<>(answers.subList(0, 1));
    for (String answer : answers.subList(1, answers.size())) {
      String file = answer.split("\t")[0];
      Verdict verdict = find(DotReader.read(Input.of(folder.resolve(file))));
      assertThat(verdict).as(file).isNotInstanceOf(Verdict.Undecided.class);
      if (verdict instanceof Verdict.Wheeler wheeler) {
        assertThat(WheelerAxioms.check(wheeler.ordered(), Budget.DEFAULT)).isEqualTo(verdict);
      }
      verdicts.add(file + (verdict instanceof Witness ? "\tno" : "\tyes"));
    }
    assertThat(verdicts).hasSize(111).containsExactlyElementsOf(answers);
  }

  @Test
  void showsAnEpsilonCycle() {
    Witness witness = (Witness) find("s -> x [label=a]; x -> y -> z -> x; z -> after");

    assertThat(witness.claim()).contains("epsilon cycle");
    assertThat(witness.facts()).containsExactlyInAnyOrder("x -ε-> y", "y -ε-> z", "z -ε-> x");
  }

  @Test
  void allowsAnEpsilonLoop() {
    assertThat(order("s -> x [label=a]; x -> x")).containsExactly("s", "x");
  }

  @Test
  void showsTheStringsThatBreakAxiomOne() {
    assertThat(find("s -> x [label=a]; s -> y [label=ba]; s -> c [label=c]; c -> x [label=a]"))
        .isEqualTo(
            new Witness(
                "Axiom 1 fails whichever of x and y comes first",
                "x must precede y: \"ba\" reaches y but not x, and is greater than \"a\","
                    + " which reaches x",
                "y must precede x: \"ba\" reaches y but not x, and is less than \"ca\","
                    + " which reaches x"));
  }

  @Test
  void showsOnlyTheEdgesThatTiedStatesCannotOrder() {
    Witness witness =
        (Witness) find("s -> {x y z} [label=a]; {x y} -> {p q} [label=b]; z -> r [label=c]");

    assertThat(witness.facts())
        .containsExactly(
            "x -\"b\"-> p",
            "x -\"b\"-> q",
            "y -\"b\"-> p",
            "y -\"b\"-> q",
            "Axioms 1 and 2 order their states as {x, y} < {p, q}");
  }

  @Test
  void takesTheNumberingIfItIsAWheelerOrder() {
    assertThat(order("0 -> {3 1 2} [label=a]")).containsExactly("0", "1", "2", "3");
    assertThat(order("1 -> 2 [label=b]; 1 -> 3 [label=a]")).containsExactly("1", "3", "2");
  }

  @Test
  void isUndecidedWhenTheSolversBudgetRunsOut() {
    assertThat(order(NEEDS_SOLVER)).containsExactly("s", "y", "x", "l", "m");

    Verdict verdict = WheelerOrder.find(Automata.parse(NEEDS_SOLVER), new Budget(0, 1, 1));

    assertThat(verdict).isInstanceOf(Verdict.Undecided.class);
    assertThatThrownBy(() -> verdict.orRefuse("f.dot")).hasMessageStartingWith("f.dot: undecided");
  }

  @Test
  void isUndecidedWhenTheBudgetForAxiomOneRunsOut() {
    StringBuilder dot = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      dot.append("%1$d -> %2$d; %1$d -> %2$d [label=a];".formatted(i, i + 1));
    }
    Gnfa gnfa = Automata.parse(dot.toString());

    assertThat(find(gnfa)).isInstanceOf(Verdict.Wheeler.class);
    assertThat(WheelerOrder.find(gnfa, new Budget(100, 1, 1)))
        .isInstanceOf(Verdict.Undecided.class);
  }

  @Test
  void ordersALongZigzagOfTiedStates() {
    StringBuilder dot = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      dot.append("s -> x%1$d [label=a]; x%1$d -> {y%1$d y%2$d} [label=b];".formatted(i, i + 1));
    }
    Gnfa gnfa = Automata.shuffled(Automata.parse(dot.toString()), new Random(1));

    Gnfa ordered = find(gnfa).orRefuse("zigzag");

    assertThat(WheelerAxioms.check(ordered, Budget.DEFAULT)).isInstanceOf(Verdict.Wheeler.class);
  }

  @Test
  void keepsUselessStatesOfAWheelerGraph() {
    String dot = "f [shape=doublecircle]; s -> f [label=a]; s -> d [label=b]; u -> u [label=c]";

    assertThat(order(dot)).containsExactly("s", "f", "d", "u");
    assertThat(notices)
        .containsExactly(
            "test.dot: 1 state unreachable, kept: u",
            "test.dot: 1 state leading to no final state, kept: d");
  }

  @Test
  void placesStatesWithoutIncomingEdgesFirstInAWheelerGraph() {
    assertThat(order("0 [initial=true]; 0 -> 1 [label=a]; 2 -> 3 [label=a]"))
        .containsExactly("0", "2", "1", "3");
    assertThat(order("0 -> 1 [label=a]; 2 -> 3 [label=a]; 4 -> 4 [label=b]"))
        .containsExactly("(initial)", "0", "2", "1", "3", "4");
  }

  @Test
  void trimsUselessStatesOfAnyOtherAutomaton() {
    String dot = "f [shape=doublecircle]; s -> f [label=aa]; s -> d -> e -> d; u -> u [label=c]";

    assertThat(order(dot)).containsExactly("s", "f");
    assertThat(notices)
        .containsExactly(
            "test.dot: 1 state unreachable, removed: u",
            "test.dot: 2 states leading to no final state, removed: d, e");
  }

  @Test
  void refusesToTrimEverything() {
    assertThatThrownBy(() -> find("s [initial=true]; f [shape=doublecircle]; s -> x [label=aa]"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("test.dot: no final state can be reached from the initial state s");
  }

  private Verdict find(String statements) {
    return find(Automata.parse(statements));
  }

  private Verdict find(Gnfa gnfa) {
    return WheelerOrder.find(Trimming.apply(gnfa, progress), Budget.DEFAULT);
  }

  private List<String> order(String statements) {
    Gnfa ordered = find(statements).orRefuse("test.dot");
    return IntStream.range(0, ordered.states()).mapToObj(ordered::name).toList();
  }
}
