package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Examples;
import org.freewheel.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same job jar on a user's own Spark 3.5, with that Spark's older libraries. */
class Spark35IT {
  @TempDir Path folder;

  @Test
  void handsOverToSparkSubmitAndRunsInSeparateExecutors() throws Exception {
    Path reads = folder.resolve("reads.fq.bz2");
    try (OutputStream out = new BZip2CompressorOutputStream(Files.newOutputStream(reads))) {
      Files.copy(Examples.READS, out);
    }

    Cli search =
        new Command(Build.HOME.resolve("submit.sh"), "--master", "local-cluster[1,2,1024]")
            .and("--conf", "spark.ui.enabled=false")
            .and("--conf", "spark.kryo.registrationRequired=true")
            .and("--conf", "spark.executor.extraJavaOptions=" + Build.QUICK_START)
            .and("search", "--reference", Examples.GENOME, "--variants", Examples.VARIANTS)
            .and("--reads", reads, "--output", "result")
            .with("SPARK_HOME", sparkHome())
            .with("SPARK_SCALA_VERSION", "2.12")
            .with("SPARK_LOCAL_IP", "127.0.0.1")
            .with("FREEWHEEL_LOG", "info")
            .in(folder)
            .run()
            .succeeds();

    assertThat(search.err())
        .contains("Running Spark version 3.5", "Registered executor")
        .doesNotContain("Destroying Broadcast");
    assertThat(Results.summary(folder.resolve("result")).get("matched").getAsInt()).isEqualTo(9);
  }

  /**
   * Maven has Spark's jars but not its scripts. This one uses the launcher, as Spark's own does.
   */
  private Path sparkHome() throws Exception {
    Path home = Files.createDirectories(folder.resolve("spark/bin")).getParent();
    for (String name : List.of("jars", "RELEASE")) {
      Files.createSymbolicLink(home.resolve(name), Build.SPARK_3.resolve(name));
    }
    String script =
        """
        #!/usr/bin/env bash
        export SPARK_SUBMIT_OPTS="$SPARK_SUBMIT_OPTS %s"
        words=()
        while IFS= read -r -d '' word; do words+=("$word"); done < <("$JAVA_HOME/bin/java" \\
          -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main \\
          org.apache.spark.deploy.SparkSubmit "$@")
        exec "$JAVA_HOME/bin/java" "${words[@]:2}"
        """;
    Path submit = home.resolve("bin/spark-submit");
    Files.writeString(submit, script.formatted(Build.QUICK_START));
    assertThat(submit.toFile().setExecutable(true)).isTrue();
    return home;
  }
}
