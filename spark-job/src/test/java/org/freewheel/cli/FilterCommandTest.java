package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Results;
import org.freewheel.testing.SmallSplits;
import org.freewheel.testing.TestRead;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SmallSplits.class)
class FilterCommandTest {
  private static final String HOST = TestRead.text(new Random(1), "ACGT", 2000);
  private static final int PAIRS = 401;

  // Mate 1 comes from the host in every second pair, and mate 2 in every third.
  private static final List<TestRead> FIRSTS = mates(1, pair -> pair % 2 == 0);
  private static final List<TestRead> SECONDS = mates(2, pair -> pair % 3 == 0);

  @TempDir Path folder;

  @Test
  void aReadIsMatchedFromAQuarterOfItsBasesOn() throws IOException {
    String enough = ">enough of it\n" + HOST.substring(0, 40) + "N".repeat(120) + "\n";
    String pieces =
        ">pieces\n" + HOST.substring(0, 31) + "N".repeat(100) + HOST.substring(99, 130) + "\n";
    String tooLittle = ">too little\n" + HOST.substring(0, 40) + "N".repeat(121) + "\n";
    String tooShort = ">short\n" + HOST.substring(0, 30) + "\n>empty\n\n";
    Path reads = write("reads", enough + tooLittle + pieces + tooShort);

    filter("--reads", reads, "--keep", "matched", "--single-file").succeeds();
    assertThat(written("reads.fasta.gz")).isEqualTo(TestRead.parse(enough + pieces));
    filter("--reads", reads, "--keep", "unmatched", "--min-coverage", 0, "--overwrite").succeeds();
    assertThat(written(".fasta.gz")).isEqualTo(TestRead.parse(tooShort));
  }

  @Test
  void pairsAreRemovedWhenEitherMateMatches() throws IOException {
    Path firsts = write("1", TestRead.fastq(FIRSTS));
    Path seconds = write("2", TestRead.fastq(SECONDS));
    filter("--reads", firsts, "--mates", seconds, "--keep", "unmatched", "--single-file")
        .succeeds();

    IntPredicate neither = pair -> pair % 2 != 0 && pair % 3 != 0;
    assertThat(written("reads_1.fastq.gz")).isEqualTo(select(FIRSTS, neither));
    assertThat(written("reads_2.fastq.gz")).isEqualTo(select(SECONDS, neither));
    assertThat(files(""))
        .extracting(file -> file.getFileName().toString())
        .contains("_report.html", "_freewheel_mqc.json")
        .noneMatch(name -> name.startsWith("part-"));
    assertThat(List.of("reads", "matched", "kept", "removed"))
        .map(field -> Results.summary(output()).get(field).getAsInt())
        .containsExactly(802, 201 + 134, 2 * 133, 802 - 2 * 133);
  }

  @Test
  void interleavedPairsGoThroughParquetWithTheirHeaders() throws IOException {
    List<TestRead> inTurn = new ArrayList<>();
    IntStream.range(0, PAIRS).forEach(i -> inTurn.addAll(List.of(FIRSTS.get(i), SECONDS.get(i))));
    Path fastq = write("both", TestRead.fastq(inTurn));
    Path parquet = folder.resolve("parquet");
    Cli.run("convert", "--reads", fastq, "--interleaved", "--output", parquet).succeeds();
    assertThat(TestSpark.session().read().parquet(parquet.toString()).columns())
        .containsExactly("name", "sequence", "quality", "header", "mate");

    filter("--reads", parquet, "--keep", "matched", "--pair-rule", "both").succeeds();
    assertInStep(pair -> pair % 6 == 0, FIRSTS, SECONDS);
    assertThat(written("_unpaired.fastq.gz")).isEmpty();
  }

  @Test
  void matesThatLieApartInSamAreBroughtTogether() throws IOException {
    List<TestRead> firsts = namedAsBySra(FIRSTS);
    List<TestRead> seconds = namedAsBySra(SECONDS);
    List<String> records = new ArrayList<>();
    firsts.forEach(read -> records.add(read.sam(0x41)));
    seconds.forEach(read -> records.add(read.sam(0x81)));
    TestRead orphan = FIRSTS.get(0).withHeader("orphan");
    records.addAll(List.of(orphan.sam(0x41), firsts.get(0).sam(0x141)));
    Collections.shuffle(records, new Random(2));
    filter("--reads", write("sam", String.join("", records)), "--keep", "matched").succeeds();

    assertInStep(pair -> pair % 2 == 0 || pair % 3 == 0, firsts, seconds);
    assertThat(written("_unpaired.fastq.gz")).containsExactly(orphan);
    assertThat(Results.summary(output()).get("skipped").toString()).isEqualTo("{\"secondary\":1}");
  }

  @Test
  void parquetOutputCarriesKeptColumns() throws IOException {
    Path parquet = folder.resolve("parquet");
    String rows =
        "('a', '%s', 7), ('b', 'ACGT', 8), ('c', null, 9)".formatted(HOST.substring(0, 50));
    TestSpark.session()
        .sql("select * from values " + rows + " as t(name, sequence, lane)")
        .write()
        .parquet(parquet.toString());
    filter(
            "--reads",
            parquet,
            "--keep",
            "unmatched",
            "--format",
            "parquet",
            "--keep-columns",
            "lane")
        .succeeds();
    assertThat(TestSpark.session().read().parquet(output().toString()).collectAsList())
        .map(Row::toString)
        .containsExactly("[b,ACGT,null,null,8]");
    assertThat(Results.summary(output()).get("skipped").toString())
        .isEqualTo("{\"null_sequence\":1}");
  }

  @Test
  void parquetAndOtherFormatsCanBeReadTogether() throws IOException {
    Path parquet = folder.resolve("parquet");
    Path first = write("first", FIRSTS.get(0).withHeader("x").sam(0x41));
    Cli.run("convert", "--reads", first, "--output", parquet).succeeds();
    TestRead mate = SECONDS.get(1).withHeader("x");
    filter("--reads", parquet, write("second", mate.sam(0x81)), "--keep", "matched").succeeds();
    assertThat(written("_2.fastq.gz")).containsExactly(mate);
  }

  @Test
  void matesThatCannotBePairedLeaveNoOutput() throws IOException {
    Path firsts = write("1", TestRead.fastq(FIRSTS.subList(0, 2)));
    Path seconds = write("2", TestRead.fastq(List.of(SECONDS.get(0), SECONDS.get(2))));
    filter("--reads", firsts, "--mates", seconds, "--keep", "matched")
        .fails(1, "pair 2: mates are out of step: p1/1 and p2/2");
    Path twice = write("sam", FIRSTS.get(0).withHeader("x").sam(0x41).repeat(2));
    filter("--reads", twice, "--keep", "matched").fails(1, "two reads named x are both mate 1");
    assertThat(output()).doesNotExist();
  }

  @Test
  void optionsThatDoNotGoTogetherAreBadUsage() throws IOException {
    filter("--reads", "x").fails(2, "--keep");
    filter("--keep", "matched").fails(2, "--reads");
    filter("--reads", "x", "--keep", "matched", "--min-coverage", 25).fails(2, "from 0 to 1");
    filter("--reads", "x", "--keep", "matched", "--mates", "y", "--interleaved")
        .fails(2, "not both");
    filter("--reads", "x", "--keep", "matched", "--keep-columns", "lane").fails(2, "parquet");
    filter("--reads", "x", "--keep", "matched", "--format", "parquet", "--single-file")
        .fails(2, "--single-file");
  }

  private static List<TestRead> mates(int mate, IntPredicate isHost) {
    Random random = new Random(100 + mate);
    List<TestRead> reads = new ArrayList<>();
    for (TestRead other : TestRead.random(random, PAIRS, 50, 100)) {
      int start = random.nextInt(1900);
      String host = HOST.substring(start, start + other.sequence().length());
      String header = "p%d/%d\tBC:Z:ACGT é".formatted(reads.size(), mate);
      reads.add(
          new TestRead(
              header, isHost.test(reads.size()) ? host : other.sequence(), other.quality()));
    }
    return reads;
  }

  private static List<TestRead> namedAsBySra(List<TestRead> reads) {
    return IntStream.range(0, PAIRS).mapToObj(i -> reads.get(i).withHeader("SRR1." + i)).toList();
  }

  private static List<TestRead> select(List<TestRead> reads, IntPredicate pairs) {
    return IntStream.range(0, PAIRS).filter(pairs).mapToObj(reads::get).toList();
  }

  private void assertInStep(IntPredicate kept, List<TestRead> firsts, List<TestRead> seconds)
      throws IOException {
    List<TestRead> ones = written("_1.fastq.gz");
    assertThat(ones).containsExactlyInAnyOrderElementsOf(select(firsts, kept));
    assertThat(written("_2.fastq.gz"))
        .isEqualTo(ones.stream().map(read -> seconds.get(firsts.indexOf(read))).toList());
  }

  private Cli filter(Object... options) throws IOException {
    Stream<Object> start =
        Stream.of(
            "filter", "--reference", write("host.fa", ">host\n" + HOST), "--output", output());
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }

  private Path output() {
    return folder.resolve("output");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<Path> files(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(output())) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  private List<TestRead> written(String suffix) throws IOException {
    List<TestRead> reads = new ArrayList<>();
    assertThat(files(suffix)).isNotEmpty();
    for (Path file : files(suffix)) {
      reads.addAll(TestRead.parse(Files.readAllBytes(file)));
    }
    return reads;
  }
}
