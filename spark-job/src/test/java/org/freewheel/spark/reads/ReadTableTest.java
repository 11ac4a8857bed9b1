package org.freewheel.spark.reads;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freewheel.testing.Compressed.bgzf;
import static org.freewheel.testing.Compressed.bzip2;
import static org.freewheel.testing.Compressed.gzip;
import static org.freewheel.testing.Compressed.zstd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.spark.sql.Row;
import org.freewheel.base.Progress;
import org.freewheel.testing.SmallSplits;
import org.freewheel.testing.TestRead;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SmallSplits.class)
class ReadTableTest {
  private static final List<TestRead> READS = TestRead.random(new Random(1), 301, 2, 100);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void plainAndBgzfFilesAreSplitAndKeepTheirOrder() throws IOException {
    byte[] fastq = fastq(READS);
    for (byte[] content : List.of(fastq, bgzf(fastq, 999), bgzf(TestRead.bam(READS), 999))) {
      List<List<Row>> partitions = partitions(ReadSource.of(List.of(write("reads", content))));
      assertThat(partitions).hasSize(2);
      assertThat(reads(partitions)).isEqualTo(READS);
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void oneLargeGzipFileReachesEveryCoreInOrder() throws IOException {
    List<TestRead> reads = TestRead.random(new Random(2), 4000, 150, 150);
    List<List<Row>> partitions =
        partitions(ReadSource.of(List.of(write("reads", gzip(fastq(reads))))));
    assertThat(partitions).hasSize(2).allSatisfy(rows -> assertThat(rows).hasSizeGreaterThan(1000));
    assertThat(reads(partitions).equals(reads)).isTrue();
    assertThat(notices).singleElement().asString().contains("cannot be split", "convert");
  }

  @Test
  void aFolderMayMixFormatsAndHoldEmptyFiles() throws IOException {
    write("a", zstd(fastq(READS.subList(0, 100))));
    write("b", new byte[0]);
    write("c", bzip2(TestRead.sam(READS.subList(100, 280)).getBytes(UTF_8)));
    write("d", TestRead.fastq(READS.subList(280, 301)).replace("\n", "\r\n").getBytes(UTF_16));
    write("_SUCCESS", "not reads".getBytes(UTF_8));
    assertThat(reads(partitions(ReadSource.of(List.of(folder.toString()))))).isEqualTo(READS);
  }

  @Test
  void matesStayInStepAcrossSplitsOfUnequalFiles() throws IOException {
    List<TestRead> mates = TestRead.random(new Random(3), READS.size(), 0, 400);
    List<TestRead> inTurn = new ArrayList<>();
    for (int i = 0; i < READS.size(); i++) {
      inTurn.addAll(List.of(READS.get(i), mates.get(i)));
    }
    List<String> firsts = List.of(write("1", fastq(READS)));
    List<String> seconds = List.of(write("2", bgzf(fastq(mates), 2000)));
    List<String> both = List.of(write("both", fastq(inTurn)));
    for (ReadSource source : List.of(paired(firsts, seconds), paired(both, List.of()))) {
      List<List<Row>> partitions = partitions(source);
      assertThat(reads(partitions)).isEqualTo(inTurn);
      assertThat(partitions)
          .hasSizeGreaterThan(1)
          .allSatisfy(rows -> assertThat(rows.get(0).<Integer>getAs("mate")).isOne());
    }
  }

  @Test
  void aSurplusMateInTheLastSplitIsRefused() throws IOException {
    String firsts = write("1", fastq(READS.subList(0, 300)));
    String seconds = write("2", fastq(READS));
    assertThatThrownBy(() -> partitions(paired(List.of(firsts), List.of(seconds))))
        .hasRootCauseMessage(
            firsts + " and " + seconds + ", pair 301: the first file ends, so r300 has no mate");
  }

  @Test
  void aFaultInALaterSplitHasItsLineInTheFile() throws IOException {
    String file = write("reads", (TestRead.fastq(READS) + "@x\nA7\n+\nII\n").getBytes(UTF_8));
    assertThatThrownBy(() -> partitions(ReadSource.of(List.of(file))))
        .hasRootCauseMessage(file + ", line 1206: unexpected '7' in a sequence");
  }

  @Test
  void whatCannotBeReadIsRefusedBeforeAnyTask() throws IOException {
    String vcf = write("x.fastq", "##fileformat=VCFv4.3\n".getBytes(UTF_8));
    assertThatThrownBy(() -> open(ReadSource.of(List.of(vcf))))
        .hasMessage(vcf + ": expected reads, but this is VCF");
    String empty = write("x.bam", new byte[0]);
    assertThatThrownBy(() -> open(ReadSource.of(List.of(empty)))).hasMessageContaining("truncated");
    List<String> bam = List.of(write("y.bam", bgzf(TestRead.bam(READS), 999)));
    assertThatThrownBy(() -> open(paired(bam, List.of())))
        .hasMessageEndingWith("BAM marks its mates itself");
    List<String> fastq = List.of(write("y.fastq", fastq(READS)));
    assertThatThrownBy(() -> open(paired(fastq, fastq)))
        .hasMessageEndingWith("is named by both --reads and --mates");
  }

  private static ReadSource paired(List<String> firsts, List<String> seconds) {
    return new ReadSource(firsts, seconds, seconds.isEmpty(), null, null, List.of(), null);
  }

  private static byte[] fastq(List<TestRead> reads) {
    return TestRead.fastq(reads).getBytes(UTF_8);
  }

  private String write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content).toString();
  }

  private ReadTable open(ReadSource source) throws IOException {
    Progress progress =
        new Progress() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    return ReadTable.open(TestSpark.session(), source, progress);
  }

  private List<List<Row>> partitions(ReadSource source) throws IOException {
    List<List<Row>> partitions = new ArrayList<>();
    int last = -1;
    for (Row row : open(source).whole().selectExpr("spark_partition_id()", "*").collectAsList()) {
      if (row.getInt(0) != last) {
        partitions.add(new ArrayList<>());
        last = row.getInt(0);
      }
      partitions.get(partitions.size() - 1).add(row);
    }
    return partitions;
  }

  private static List<TestRead> reads(List<List<Row>> partitions) {
    return partitions.stream()
        .flatMap(List::stream)
        .map(
            row ->
                new TestRead(
                    Objects.requireNonNullElse(row.getAs("header"), row.<String>getAs("name")),
                    row.getAs("sequence"),
                    row.getAs("quality")))
        .toList();
  }
}
