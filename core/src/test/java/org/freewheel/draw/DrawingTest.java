package org.freewheel.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.freewheel.automaton.Automata;
import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.GnfaBuilder;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.Decoding;
import org.freewheel.index.Index;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private final Index figureOne =
      AutomatonIndex.ofDot(Input.of(Automata.example("figure1.dot")), Progress.NONE);

  @Test
  void highlightsTheIntervalAndDashesEpsilonEdges() {
    String dot = Drawing.dot(figureOne, "figure1", "ca");

    assertThat(highlighted(dot)).containsExactly("2", "3", "4");
    assertThat(dot).contains("[2, 5)");
    assertThat(dot.lines().filter(line -> line.contains("dashed")))
        .containsExactly(
            "  4 -> 2 [label=\"ε\", style=dashed];", "  4 -> 3 [label=\"ε\", style=dashed];");
  }

  @Test
  void drawsACompiledGenomeAsTheWheelerAutomatonThatItIs() throws IOException {
    Input fasta = Input.of("tiny.fa", ">one\nGATTACAGGCTTCA\n>two\nGATTACATT\n");
    Genome genome = Genomes.ofReference(fasta, List.of(), VariantOptions.defaults(), Progress.NONE);
    Index index =
        GraphCompiler.compile(genome, CompileOptions.defaults().withStride(3), Progress.NONE);

    String dot = Drawing.dot(index, "tiny", "CAGGCT");

    AutomatonIndex reread = AutomatonIndex.ofDot(Input.of("drawn.dot", dot), Progress.NONE);
    assertThat(Decoding.of(reread)).usingRecursiveComparison().isEqualTo(Decoding.of(index));
    assertThat(index.automaton().epsilonEdges()).isPositive();
    assertThat(highlighted(dot)).hasSize(1);
    assertThat(dot).contains("one:14", "two:9");
  }

  @Test
  void graphvizShowsLabelsAndNamesAsText() throws IOException {
    assumeTrue(hasGraphviz(), "needs Graphviz");
    String text = "\"];<b>&lt;\\N\\";
    GnfaBuilder builder = new GnfaBuilder("odd");
    builder.edge(builder.state("\0"), builder.state(text), text);
    Gnfa gnfa = builder.build();

    byte[] svg = Graphviz.render(Drawing.dot(AutomatonIndex.ofOrdered(gnfa), "odd", text), "svg");

    // As a state, on its edge, in the caption and in the ruler.
    assertThat(new String(svg, UTF_8).lines())
        .filteredOn(line -> line.contains("&quot;];&lt;b&gt;&amp;lt;\\N\\"))
        .hasSize(4)
        .allMatch(line -> line.startsWith("<text"));
  }

  @Test
  void refusesWhatIsTooLarge() {
    GnfaBuilder builder = new GnfaBuilder("chain");
    for (int state = 0; state < Drawing.MAX_STATES; state++) {
      builder.edge(builder.state("q" + state), builder.state("q" + (state + 1)), "a");
    }
    Index index = AutomatonIndex.ofOrdered(builder.build());

    assertThatThrownBy(() -> Drawing.dot(index, "chain.dot", null))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("chain.dot: too large to draw, with 1001 states");
  }

  private static List<String> highlighted(String dot) {
    return dot.lines()
        .filter(line -> line.contains("fillcolor=\"#"))
        .map(line -> line.trim().split(" ")[0])
        .toList();
  }

  private static boolean hasGraphviz() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "dot").canExecute());
  }
}
