package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Test;

/** The walk-through, in a session with Spark's default serializer. */
class NotebookIT {
  @Test
  void runsInJshell() throws Exception {
    String classPath = Build.JOB_JAR + File.pathSeparator + Build.jars(Build.SPARK_4);

    Cli jshell =
        new Command(Build.JDK.resolve("jshell"), "--class-path", classPath)
            .and("-R" + Build.JVM_OPTIONS, "-R" + Build.QUICK_START, "-J" + Build.QUICK_START)
            .and("-R-Dlog4j2.configurationFile=conf/log4j2.properties", "examples/notebook.jsh")
            .with("SPARK_LOCAL_IP", "127.0.0.1")
            .in(Build.HOME)
            .run()
            .succeeds();

    assertThat(jshell.err()).doesNotContain("Exception", "Error");
    assertThat(jshell.out().replace(" ", ""))
        .contains("alleles:9", "|insertion|chr1|700|793|750:T>TGATTACA|")
        .containsPattern("\\|sequencing_error\\|0\\|\\d+\\|chr")
        .contains("|chr1|6|\n|chr2|4|");
  }
}
