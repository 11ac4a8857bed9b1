package org.freewheel.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.freewheel.spark.storage.StagedFolder;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFilesTest {
  private final JavaSparkContext context =
      JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext());

  @TempDir Path folder;

  @Test
  void failedAttemptsLeaveNeitherFilesNorCounts() throws IOException {
    Tally tally = write(context.parallelize(List.of("a", "b", "c", "d"), 2));

    assertThat(tally.reads()).isEqualTo(4);
    assertThat(folder.toFile().list()).containsExactly("a b%20");
    assertThat(result().toFile().list())
        .containsExactlyInAnyOrder("part-00000.txt", "part-00001.txt", "_SUCCESS", ".freewheel");
    assertThat(result().resolve("part-00001.txt")).hasContent("attempt 1: cd");
  }

  @Test
  void noPartitionsStillGiveOneFile() throws IOException {
    assertThat(write(context.emptyRDD()).reads()).isZero();
    assertThat(result().resolve("part-00000.txt")).hasContent("attempt 1: ");
  }

  private Path result() {
    return folder.resolve("a b%20");
  }

  private Tally write(JavaRDD<String> records) throws IOException {
    try (StagedFolder staged =
        new StagedFolder(result().toString(), false, List.of(), context.hadoopConfiguration())) {
      Tally tally = PartFiles.write(records, staged, PartFilesTest::failAtTheEndOfFirstAttempt);
      staged.commit();
      return tally;
    }
  }

  private static Tally failAtTheEndOfFirstAttempt(Iterator<String> records, PartFiles files)
      throws IOException {
    int attempt = TaskContext.get().attemptNumber();
    Tally tally = new Tally();
    try (OutputStream out = files.create(".txt")) {
      out.write(("attempt " + attempt + ": ").getBytes(UTF_8));
      while (records.hasNext()) {
        out.write(records.next().getBytes(UTF_8));
        tally.addRead(1, 1, true);
      }
    }
    if (attempt == 0) {
      throw new IOException("the first attempt fails");
    }
    return tally;
  }
}
