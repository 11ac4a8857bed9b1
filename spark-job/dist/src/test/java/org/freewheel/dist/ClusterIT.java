package org.freewheel.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freewheel.dist.FaultyHdfs.Fault;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Examples;
import org.freewheel.testing.Hdfs;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.Results;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain spark-submit on a standalone Spark 4 master with two workers, and HDFS. */
@Tag("slow")
class ClusterIT {
  private static final int FILES = 6;
  private static final Pattern MASTER = Pattern.compile("Starting Spark master at (spark://\\S+)");
  private static final List<Command> DAEMONS = new ArrayList<>();

  @TempDir static Path folder;
  private static Hdfs hdfs;
  private static String master;
  private static Object[] example;
  private static String clean;

  @BeforeAll
  static void startClusterAndRunCleanly() throws Exception {
    hdfs = new Hdfs(folder.resolve("hdfs").toFile());
    Command daemon = start("master.Master", "127.0.0.1", "--port", 0);
    daemon.await(() -> daemon.messages().contains("I have been elected leader"));
    Matcher address = MASTER.matcher(daemon.messages());
    assertThat(address.find()).isTrue();
    master = address.group(1);
    // Two names for loopback, since Spark speculates only on another host.
    for (String host : List.of("127.0.0.1", "localhost")) {
      start("worker.Worker", host, "-c", 2, "-m", "3g", "-d", folder.resolve(host), master);
    }
    daemon.await(() -> daemon.messages().split("Registering worker", -1).length > 2);

    String reads = Files.readString(Examples.READS);
    for (int file = 0; file < FILES; file++) {
      hdfs.put(Files.writeString(folder.resolve(file + ".fq"), reads.repeat(100 + file)));
    }
    example =
        new Object[] {
          "search",
          "--reference=" + hdfs.put(Examples.GENOME),
          "--variants=" + hdfs.put(Examples.VARIANTS),
          "--reads=" + hdfs.uri("?.fq"),
          "--format=tsv",
          "--overwrite",
          "--output"
        };
    clean = hdfs.uri("clean");
    submit().and(example).and(clean).run().succeeds();
    assertThat(Results.summary(clean).get("matched").getAsInt()).isEqualTo(9 * 615);
  }

  @AfterEach
  void forgetFaults() throws IOException {
    hdfs.delete("faults");
  }

  @AfterAll
  static void stop() {
    DAEMONS.forEach(Command::close);
    hdfs.close();
  }

  @Test
  void aFailedAttemptAndAKilledExecutorChangeNothing() throws Exception {
    String result = hdfs.uri("failures");

    faulty(fault(0, Fault.FAIL), fault(4, Fault.DIE)).and(example).and(result).run().succeeds();

    assertThat(hdfs.list("faults")).containsExactly("DIE", "FAIL");
    assertLikeCleanRun(result);
  }

  @Test
  void speculationChangesNothing() throws Exception {
    String result = hdfs.uri("speculation");

    // The stalled attempt never ends by itself, so only a speculative one can finish the job.
    faulty(fault(2, Fault.STALL), "spark.speculation=true", "spark.speculation.multiplier=1")
        .and(example)
        .and(result)
        .run()
        .succeeds();

    assertThat(hdfs.list("faults")).containsExactly("STALL");
    assertLikeCleanRun(result);
  }

  @Test
  void aKilledDriverLeavesTheOldResultAndNoNewOne() throws Exception {
    List<String> rows = Results.lines(clean);
    List<String> before = hdfs.list("");

    try (Command job =
        faulty(fault(5, Fault.STALL)).and(example).and(clean, "--strand=forward").start()) {
      job.await(() -> hdfs.list("").contains("faults"));
    }

    assertThat(Results.lines(clean)).isEqualTo(rows);
    assertThat(hdfs.list(""))
        .filteredOn(name -> !before.contains(name) && !name.equals("faults"))
        .singleElement()
        .matches(name -> name.startsWith(".freewheel-unfinished-"));
  }

  @Test
  void clusterDeployModeMatchesRealReads() throws Exception {
    String result = hdfs.uri("giab");

    submit("spark.submit.deployMode=cluster", "spark.standalone.submit.waitAppCompletion=true")
        .and("search", "--reference", hdfs.put(PublicData.path("giab/q.fa")))
        .and("--variants", hdfs.put(PublicData.path("giab/NA12878.chr22.tiny.giab.vcf.gz")))
        .and("--reads", hdfs.put(PublicData.path("giab/NA12878.chr22.tiny.fq.gz")))
        .and("--output", result)
        .run()
        .succeeds();

    assertThat(Results.summary(result).get("reads").getAsInt()).isEqualTo(3333);
    assertThat(Results.summary(result).get("matched").getAsInt()).isEqualTo(1449);
  }

  @Test
  void anIndexTooLargeForTheExecutorsIsRefusedUnread() throws Exception {
    Path index = folder.resolve("large.fw");
    try (RandomAccessFile file = new RandomAccessFile(index.toFile(), "rw")) {
      file.setLength(200 << 20);
    }

    Cli search =
        submit("spark.executor.memory=512m")
            .and("search", "--index", index, "--reads", hdfs.uri("0.fq"))
            .and("--output", hdfs.uri("large"))
            .run();

    assertThat(search.status()).isOne();
    assertThat(search.err()).contains("not 512; give --executor-memory 1g before the command");
  }

  private static void assertLikeCleanRun(String result) throws IOException {
    assertThat(Results.summary(result)).isEqualTo(Results.summary(clean));
    assertThat(Results.lines(result)).hasSize(1 + 13 * 615).isEqualTo(Results.lines(clean));
  }

  private static Command start(String daemon, String host, Object... arguments) throws IOException {
    Command command =
        Build.sparkClass(daemon, "--host", host, "--webui-port", 0)
            .and(arguments)
            .with("JAVA_TOOL_OPTIONS", "-Dspark.master.rest.enabled=false")
            .start();
    DAEMONS.add(command);
    return command;
  }

  private static String fault(int partition, Fault fault) {
    return "spark.hadoop.fault." + partition + "=" + fault;
  }

  private static Command submit(String... settings) {
    Command command = Build.sparkClass("SparkSubmit", "--master", master).in(folder);
    List<String> all = new ArrayList<>(List.of(settings));
    all.add("spark.ui.enabled=false");
    all.add("spark.master.rest.enabled=false");
    all.add("spark.kryo.registrationRequired=true");
    all.add("spark.default.parallelism=" + FILES);
    all.add("spark.executor.extraJavaOptions=" + Build.QUICK_START);
    all.forEach(setting -> command.and("--conf", setting));
    return command.and("--class", "org.freewheel.cli.Main", Build.JOB_JAR);
  }

  private static Command faulty(String... settings) {
    Stream<String> hooks =
        Stream.of(
            "spark.hadoop.fs.hdfs.impl=" + FaultyHdfs.class.getName(),
            "spark.executor.extraClassPath=" + Build.TEST_CLASSES);
    return submit(Stream.concat(hooks, Stream.of(settings)).toArray(String[]::new));
  }
}
