package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.READS;
import static org.freewheel.testing.Examples.VARIANTS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Results;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a folder with spaces and started through a symbolic link. */
class ArchiveIT {
  private static Path link;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path root) throws Exception {
    String name = "freewheel-" + System.getProperty("freewheel.version");
    Path zip = Build.HOME.resolve("spark-job/dist/target/" + name + ".zip");
    Path tools = Files.createDirectory(root.resolve("my tools"));
    new Command(Build.JDK.resolve("jar"), "xf", zip).in(tools).run().succeeds();
    Path script = tools.resolve(name + "/submit.sh");
    assertThat(script.toFile().setExecutable(true)).as("jar keeps no permissions").isTrue();
    link = Files.createSymbolicLink(root.resolve("freewheel"), root.relativize(script));
  }

  @Test
  void runsTheMainJobOnTheEmbeddedSpark() throws Exception {
    Object[] options = {"--reference", GENOME, "--variants", VARIANTS, "--reads", READS};

    Cli search =
        freewheel("--driver-java-options", Build.QUICK_START)
            .and("search", "--format=tsv", "--output", "my result")
            .and(options)
            .run()
            .succeeds();

    assertThat(search.out()).isEmpty();
    assertThat(search.err())
        .endsWith("9 of 12 reads matched (75.0%). Results are in my result\n")
        .doesNotContain("INFO", "WARN");
    assertThat(Results.lines(folder.resolve("my result")))
        .isEqualTo(freewheel("query").and(options).run().succeeds().out().lines().toList());
    assertThat(folder.toFile().list()).containsExactly("my result");
  }

  @Test
  void queryLoadsNeitherSparkNorHadoop() throws Exception {
    freewheel("query", "--reference", GENOME, "--reads", READS)
        .with("FREEWHEEL_JAVA_OPTIONS", "-Xlog:class+load:file=classes")
        .run()
        .succeeds();

    assertThat(folder.resolve("classes"))
        .content()
        .contains("org.freewheel.cli.QueryCommand")
        .doesNotContain("org.apache.spark", "org.apache.hadoop");
  }

  @Test
  void readsPipesAndUnicodeInTheCLocale() throws Exception {
    String script =
        """
        printf 'digraph { s -> t [label="\\303\\251"] }' |
          "$0" query --automaton /dev/stdin "$(printf '\\303\\251')"
        """;

    Cli query = new Command("bash", "-c", script, link).with("LC_ALL", "C").run().succeeds();

    assertThat(query.out()).contains("é\t1\t0\t1\t+\t1\t2\t0\tt\t");
  }

  @Test
  void exitStatusesReachTheCaller() throws Exception {
    assertThat(freewheel("search", "--help").run().succeeds().out()).contains("--reads");
    freewheel("info", "--index", GENOME).run().fails(1, "not a Freewheel index");
    freewheel("info").run().fails(2, "--index");
    freewheel("--driver-memory", "much", "info").run().fails(2, "not a size");
    freewheel().run().fails(2, "give a command");
  }

  @Test
  void aFullDiskOrHeapLeavesNoIndex() throws Exception {
    StringBuilder fasta = new StringBuilder(">random\n");
    new Random(1).ints(8_000_000, 0, 4).forEach(base -> fasta.append("ACGT".charAt(base)));
    Files.writeString(folder.resolve("genome.fa"), fasta);
    Object[] index = {"index", "--reference", "genome.fa", "--output", "genome.fw"};

    freewheel("--driver-memory", "20m").and(index).run().fails(1, "needs a heap", "-memory 1g");
    freewheel("--driver-memory", "28m").and(index).run().fails(1, "out of memory", "-memory");
    new Command("bash", "-c", "ulimit -f 1000; exec \"$0\" \"$@\"", link)
        .and(index)
        .in(folder)
        .run()
        .fails(1, "genome.fw: cannot write");
    assertThat(folder.toFile().list()).containsExactly("genome.fa");
  }

  private Command freewheel(Object... arguments) {
    return new Command(link).and(arguments).with("FREEWHEEL_EMBEDDED", 1).in(folder);
  }
}
