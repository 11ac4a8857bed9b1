package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.freewheel.spark.Reads;
import org.freewheel.testing.Cli;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.Results;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NA12878's reads. The counts come from a plain simulation of the graph as an NFA. */
class RealReadsTest {
  private final Path genome = PublicData.path("giab/q.fa");
  private final Path variants = PublicData.path("giab/NA12878.chr22.tiny.giab.vcf.gz");
  private final Path fastq = PublicData.path("giab/NA12878.chr22.tiny.fq.gz");

  @TempDir Path folder;

  @Test
  void fromFastq() throws IOException {
    searchWithAndWithoutVariants(fastq);
  }

  @Test
  void fromParquet() throws IOException {
    Path table = folder.resolve("reads");
    Reads.load(TestSpark.session(), fastq.toString()).write().parquet(table.toString());

    searchWithAndWithoutVariants(table);
  }

  private void searchWithAndWithoutVariants(Path reads) throws IOException {
    Path plain = folder.resolve("plain");
    Path graph = folder.resolve("graph");
    Cli.run("search", "--reference", genome, "--reads", reads, "--output", plain).succeeds();
    Cli.run(
            "search",
            "--reference=" + genome,
            "--variants=" + variants,
            "--reads=" + reads,
            "--output=" + graph)
        .succeeds();

    assertMatched(plain, 1353);
    assertMatched(graph, 1449);
  }

  private static void assertMatched(Path result, int matched) throws IOException {
    assertThat(Results.summary(result).get("reads").getAsInt()).isEqualTo(3333);
    assertThat(Results.summary(result).get("matched").getAsInt()).isEqualTo(matched);
    assertThat(
            TestSpark.session().read().parquet(result.toString()).where("strand is null").count())
        .isEqualTo(3333 - matched);
  }
}
