package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutomatonCommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("freewheel.home"), "examples");
  private static final Path FIGURE_ONE = EXAMPLES.resolve("figure1.dot");
  private static final Path FIGURE_TWO = EXAMPLES.resolve("figure2.dot");

  @TempDir Path folder;

  @Test
  void verifyPrintsTheOrder() {
    assertThat(Cli.run("verify", "--automaton", FIGURE_TWO).succeeds().out())
        .isEqualTo("Wheeler order\n0\t1\n1\t2\n2\t3\n3\t4\n");
  }

  @Test
  void anAutomatonThatFailsGetsAWitnessAndNoIndex() throws IOException {
    Path dot = Files.writeString(folder.resolve("cycle.dot"), "digraph { s -> x -> y -> x }");
    Path index = folder.resolve("cycle.idx");

    Cli verify = Cli.run("verify", "--automaton", dot).fails(1, "cycle.dot", "not Wheeler");
    Cli.run("index", "--automaton", dot, "--output", index).fails(1, "cycle.dot", "epsilon cycle");

    assertThat(verify.out()).startsWith("not Wheeler\n").contains("  x -ε-> y\n", "  y -ε-> x\n");
    assertThat(index).doesNotExist();
  }

  @Test
  void verifyChecksAnIndexFile() throws IOException {
    Path index = folder.resolve("figure1.idx");
    Cli.run("index", "--automaton", FIGURE_ONE, "--output", index).succeeds();
    assertThat(Cli.run("verify", "--index", index).succeeds().out()).startsWith("ok: ");

    byte[] bytes = Files.readAllBytes(index);
    bytes[bytes.length / 2] ^= 1;
    Files.write(index, bytes);

    Cli.run("verify", "--index", index).fails(1, "figure1.idx", "checksum");
  }

  @Test
  void verifyTakesOneFile() {
    Cli.run("verify").fails(2, "--index or --automaton");
    Cli.run("verify", "--index", "a", "--automaton", "b").fails(2, "--index or --automaton");
  }

  @Test
  void explainShowsThePapersQuantities() {
    assertThat(Cli.run("query", "--automaton", FIGURE_ONE, "--explain", "cba").succeeds().out())
        .isEqualTo(
            """
            prefix  f          g          j*  lo  h*  hi  bit vectors
            c       -          -          9   9   10  10  -
            cb      f1=2       g1=2       9   9   9   9   -
            cba     f1=3 f2=2  g1=3 g2=2  4   2   2   2   Bmax lowers lo from 4 to 2
            cba gives [2, 2), the states {}; not accepted

            """);
    assertThat(Cli.run("query", "--automaton", FIGURE_TWO, "--explain", "bb").succeeds().out())
        .contains("Bmin raises hi from 3 to 4", "Bmin is not applied, as h* = lo", "[3, 3)");
  }

  @Test
  void drawReplacesAPictureOnlyWhenAsked() {
    Path picture = folder.resolve("picture.dot");
    Cli.run("draw", "--automaton", FIGURE_ONE, "--output", picture).succeeds();
    Cli.run("draw", "--automaton", FIGURE_ONE, "--output", picture).fails(1, "--overwrite");

    Cli.run("draw", "--automaton", FIGURE_ONE, "--pattern", "b", "--output", picture, "--overwrite")
        .succeeds();

    assertThat(picture).content(StandardCharsets.UTF_8).startsWith("digraph").contains("[5, 9)");
  }
}
