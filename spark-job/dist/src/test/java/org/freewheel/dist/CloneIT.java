package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The last commit, as a new user gets it. */
@Tag("slow")
class CloneIT {
  @TempDir Path folder;

  @Test
  void buildsOnFirstUseAndAgainOnlyAfterAChange() throws Exception {
    assumeTrue(Files.exists(Build.HOME.resolve(".git")), "needs a git repository");
    Path clone = folder.resolve("my clone");
    new Command("git", "clone", "file://" + Build.HOME, clone).run().succeeds();
    Path script = clone.resolve("submit.sh");

    Cli first =
        new Command(script, "search", "--reference", "examples/genome.fa")
            .and("--variants", "examples/variants.vcf", "--reads", "examples/reads.fq")
            .and("--output", "result")
            .with("FREEWHEEL_EMBEDDED", 1)
            .in(clone)
            .run()
            .succeeds();
    assertThat(first.err()).contains("building", "9 of 12 reads matched");
    assertThat(new Command(script, "--help").run().succeeds().err()).isEmpty();

    Path main = clone.resolve("spark-job/src/main/java/org/freewheel/cli/Main.java");
    Files.writeString(main, Files.readString(main).replace("Exact matching", "Changed"));
    assertThat(new Command(script, "--help").run().succeeds().out()).contains("Changed");
  }
}
