package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.READS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class EmbeddedSparkIT {
  @TempDir Path folder;

  @Test
  void startsFromAClassArchiveAndListensOnLoopbackOnly() throws Exception {
    assumeTrue(Build.HOME.toString().matches("[\\w/.+@-]+"), "Java 17 needs a plain path");

    Cli search =
        new Command(Build.HOME.resolve("submit.sh"), "search", "--reference", GENOME)
            .and("--reads", READS, "--output", "result")
            .with("FREEWHEEL_EMBEDDED", 1)
            .with("FREEWHEEL_LOG", "info")
            .with("FREEWHEEL_JAVA_OPTIONS", "-Xlog:class+load:file=classes")
            .in(folder)
            .run()
            .succeeds();

    assertThat(Files.readAllLines(folder.resolve("classes")))
        .filteredOn(line -> line.contains(" org.apache.spark.sql.classic.SparkSession "))
        .singleElement()
        .asString()
        .contains("source: shared objects file");
    assertThat(search.err()).contains("Running Spark version 4").doesNotContain("SparkUI");
    assertThat(Pattern.compile("Server created on (\\S+)").matcher(search.err()).results())
        .isNotEmpty()
        .allMatch(server -> server.group(1).matches("(localhost|127.0.0.1):\\d+"));
  }
}
