package org.freewheel.format.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freewheel.testing.Compressed.bgzf;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.freewheel.base.BadInputException;
import org.freewheel.format.Compression;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;
import org.freewheel.format.ReadReader;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;

class SplitterTest {
  private static final List<TestRead> READS = TestRead.random(new Random(7), 18, 2, 9);

  @Test
  void everySplitSizeGivesEachFastqRecordOnce() {
    List<TestRead> reads = TestRead.random(new Random(8), 22, 0, 6);
    assertThat(reads).anyMatch(read -> read.quality().startsWith("@"));
    assertThat(reads).anyMatch(read -> read.quality().startsWith("+"));
    String fastq = TestRead.fastq(reads);
    for (String text : List.of(fastq, fastq.replace("\n", "\r\n"), fastq.stripTrailing())) {
      sweep(text.getBytes(UTF_8), reads);
    }
    for (int blockData : new int[] {11, 30}) {
      sweep(bgzf(fastq.getBytes(UTF_8), blockData), reads);
    }
  }

  @Test
  void everySplitSizeGivesEachFastaSamAndBamRecordOnce() {
    sweep(
        TestRead.fasta(READS).getBytes(UTF_8),
        READS.stream().map(TestRead::withoutQuality).toList());
    sweep(TestRead.sam(READS).getBytes(UTF_8), READS);
    sweep(bgzf(TestRead.bam(READS), 70), READS);
  }

  @Test
  void recordsFarLongerThanASplitOrABlockAreNotLost() {
    Random random = new Random(9);
    List<TestRead> reads = new ArrayList<>(READS);
    reads.addAll(9, TestRead.random(random, 5, 150_000, 200_000));
    for (byte[] data : List.of(TestRead.bam(reads), TestRead.fastq(reads).getBytes(UTF_8))) {
      SeekableInput file = file(bgzf(data, 60_000));
      List<Split> splits = split(file, 20_000);
      assertThat(splits).hasSizeGreaterThan(3);
      assertThat(read(file, splits).equals(reads)).isTrue();
    }
  }

  @Test
  void wrappedFastqIsNeverCutInsideARecord() {
    List<TestRead> reads = TestRead.random(new Random(10), 40, 1, 12);
    String wrapped =
        reads.stream()
            .map(
                read ->
                    "@%s\n%s\n+\n%s\n"
                        .formatted(read.header(), wrap(read.sequence()), wrap(read.quality())))
            .collect(Collectors.joining());
    SeekableInput file = file(wrapped.getBytes(UTF_8));
    for (int bytes = 1; bytes <= file.length(); bytes++) {
      assertThat(read(file, split(file, bytes))).isEqualTo(reads);
    }
  }

  @Test
  void aFalseCutIsAnErrorAndNoLoss() {
    String fastq = "@a\nAC\n+\n@+\n@b\nAC\n+\nII\n";
    Cut atQuality = new Cut(fastq.indexOf("@+"), 0);
    Split first = new Split(FileFormat.FASTQ, Compression.NONE, Cut.START, atQuality);
    assertThatThrownBy(() -> read(file(fastq.getBytes(UTF_8)), List.of(first)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aMissingEndBlockIsNoticedByTheLastSplit() {
    byte[] whole =
        bgzf(TestRead.fastq(TestRead.random(new Random(11), 200, 50, 50)).getBytes(UTF_8), 1000);
    SeekableInput file = file(Arrays.copyOf(whole, whole.length - 28));
    List<Split> splits = split(file, 1000);
    assertThat(splits).hasSizeGreaterThan(3);
    assertThatThrownBy(() -> read(file, splits))
        .hasMessage("reads: truncated bgzf data: the end-of-file block is missing");
  }

  private static String wrap(String line) {
    return line.replaceAll("(.{4})(?=.)", "$1\n");
  }

  private static void sweep(byte[] content, List<TestRead> expected) {
    SeekableInput file = file(content);
    assertThat(split(file, 1)).hasSizeGreaterThan(8);
    for (int bytes = 1; bytes <= content.length; bytes++) {
      assertThat(read(file, split(file, bytes))).as("splits of %d", bytes).isEqualTo(expected);
    }
  }

  private static SeekableInput file(byte[] content) {
    return new SeekableInput(
        "reads",
        content.length,
        offset -> new ByteArrayInputStream(content, (int) offset, content.length));
  }

  private static List<Split> split(SeekableInput file, long bytes) {
    try (Content content = Content.open(file.whole())) {
      assertThat(Splitter.canSplit(content)).isTrue();
      return new Splitter(file, content.format(), content.compression()).split(bytes);
    }
  }

  private static List<TestRead> read(SeekableInput file, List<Split> splits) {
    List<TestRead> reads = new ArrayList<>();
    splits.forEach(split -> reads.addAll(TestRead.all(ReadReader.of(split.open(file)))));
    return reads;
  }
}
