package org.freewheel.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadReaderTest {
  @Test
  void readsOfAnyLengthSurviveEveryFormatAndBufferBoundary() {
    Random random = new Random(3);
    List<TestRead> reads = new ArrayList<>(TestRead.random(random, 4000, 2, 200));
    reads.addAll(2000, TestRead.random(random, 2, 300_000, 1_000_000));
    assertThat(TestRead.parse(TestRead.fastq(reads)).equals(reads)).isTrue();
    assertThat(TestRead.parse(TestRead.sam(reads)).equals(reads)).isTrue();
    assertThat(TestRead.parse(TestRead.bam(reads)).equals(reads)).isTrue();
    List<TestRead> bare = reads.stream().map(TestRead::withoutQuality).toList();
    assertThat(TestRead.parse(TestRead.fasta(reads)).equals(bare)).isTrue();
  }

  @Test
  void fastqMayBeWrappedOrEmptyAndMayRepeatItsHeader() {
    assertThat(TestRead.parse("@a x\nAC\ngt\n+a x\n@+\n+@\n@b\n\n+\n\n@c y\nN.\n+c\nII\n@d\n+"))
        .containsExactly(
            new TestRead("a x", "ACgt", "@++@"),
            new TestRead("b", "", ""),
            new TestRead("c y", "N.", "II"),
            new TestRead("d", "", ""));
  }

  @Test
  void fastaKeepsGapsAndCaseAndDropsCommentsAndSpaces() {
    assertThat(TestRead.parse("; note\n> a x\nAC-g t\n\n;note\nNN\n>b\n>c\n*"))
        .containsExactly(
            new TestRead("a x", "AC-gtNN", ""),
            new TestRead("b", "", ""),
            new TestRead("c", "*", ""));
  }

  @Test
  void samRecordsAreTurnedBackAndTheirFlagsRead() {
    TestRead stored = new TestRead("r", "AACGNR", "ABCDEF");
    String sam =
        stored.sam(0x53)
            + stored.sam(0x81)
            + stored.sam(0x100)
            + stored.sam(0x810)
            + new TestRead("r", "*", "*").sam(4)
            + new TestRead("r", "AC", "*").sam(16);
    List<String> seen = new ArrayList<>();
    try (ReadReader reader = ReadReader.open(Input.of("x", sam))) {
      for (Read read = new Read(); reader.next(read); ) {
        seen.add(
            read.skipped != null
                ? read.skipped
                : read.sequence() + " " + read.quality() + " " + read.mate);
      }
    }
    assertThat(seen)
        .containsExactly(
            "YNCGTT FEDCBA 1",
            "AACGNR ABCDEF 2",
            "secondary",
            "supplementary",
            "null_sequence",
            "GT  0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @a/AC/+/II/b/AC/+/II/    | 5: expected '@' to start a FASTQ record, not 'b'
          @a/AC/+/II/@b/AC/        | 6: the file ends inside a record, before its '+' line
          @a/AC/@b/AC/+/II/        | 3: a record starts before the '+' line of the one above
          @a/A1/+/II/              | 2: unexpected '1' in a sequence
          @a/AC/+b/II/             | 3: the '+' line names another read than the '@' line
          @a/ACG/+/II/@bb/A/+/I/   | 4: 2 quality values for 3 bases
          @a/AC/+/III/             | 4: the quality is longer than the sequence of 2 bases
          @a/ACG/+/I I/            | 4: unexpected ' ' in a quality
          @a/ACG/+/II              | 4: the file ends after 2 of 3 quality values
          >a/AC/>/AC/              | 3: the record has no name
          >a/AC>b/AC/              | 2: unexpected '>' in a sequence
          ;note/AC/                | 2: expected FASTA, which starts with '>'
          @CO~/a~4~*~0/            | 2: a SAM record has 11 fields, but this has 4
          @CO~/a~x~*~0~0~*~*~0~0~A~I  | 2: FLAG is not a number from 0 to 65535
          @CO~/a~4~*~0~0~*~*~0~0~A~II | 2: 2 quality values for 1 bases
          @CO~/a~0~*~0~0~*~*~0~0~=~I  | 2: bases are written as '='
          """)
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> TestRead.parse(text.replace('/', '\n').replace('~', '\t')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("reads, line " + message);
  }

  @Test
  void bamThatEndsInsideARecordIsRefused() {
    List<TestRead> reads = TestRead.random(new Random(4), 2, 10, 20);
    byte[] bam = TestRead.bam(reads);
    for (int length = TestRead.bam(reads.subList(0, 1)).length + 1; length < bam.length; length++) {
      byte[] cut = Arrays.copyOf(bam, length);
      assertThatThrownBy(() -> TestRead.parse(cut))
          .hasMessage("reads, record 2: truncated BAM: the file ends here");
    }
  }

  @Test
  void mutatedFilesGiveReadsOrATypedError() {
    Random random = new Random(5);
    List<TestRead> reads = TestRead.random(random, 5, 1, 20);
    List<byte[]> files = new ArrayList<>(List.of(TestRead.bam(reads)));
    Stream.of(TestRead.fastq(reads), TestRead.fasta(reads), TestRead.sam(reads))
        .forEach(text -> files.add(text.getBytes(UTF_8)));
    for (byte[] file : files) {
      int refused = 0;
      for (int round = 0; round < 1500; round++) {
        try {
          for (TestRead read : TestRead.parse(mutate(file, random))) {
            assertThat(read.quality().length()).isIn(0, read.sequence().length());
          }
        } catch (BadInputException e) {
          assertThat(e.getMessage()).startsWith("reads").doesNotContain("\n");
          refused++;
        }
      }
      assertThat(refused).isBetween(100, 1499);
    }
  }

  /** A trailing space on every line keeps the reader from taking any record in place. */
  @Test
  void recordsTakenInPlaceAreThoseTakenLineByLine() {
    Random random = new Random(6);
    byte[] file = TestRead.fastq(TestRead.random(random, 6, 0, 12)).getBytes(UTF_8);
    for (int round = 0; round < 3000; round++) {
      // The first record is never taken in place, and settles the format.
      String text = "@first\n" + "A".repeat(70) + "\n+\n" + "I".repeat(70) + "\n";
      text += new String(mutate(file, random), UTF_8);
      assertThat(outcome(text)).isEqualTo(outcome(text.replace("\n", " \n")));
    }
  }

  @Test
  void biopythonsFilesAreReadOrRefusedAsTheirNamesSay() throws IOException {
    try (Stream<Path> files = Files.list(PublicData.path("fastq"))) {
      assertThat(files)
          .hasSizeGreaterThan(50)
          .allSatisfy(
              file -> {
                if (file.getFileName().toString().startsWith("error_")) {
                  assertThatThrownBy(() -> read(file)).hasMessageStartingWith(file + ", line ");
                } else {
                  assertThat(read(file)).isNotEmpty();
                }
              });
    }
    for (String name : List.of("wrapping", "longreads")) {
      assertThat(read(PublicData.path("fastq/" + name + "_original_sanger.fastq")))
          .isEqualTo(read(PublicData.path("fastq/" + name + "_as_sanger.fastq")));
    }
    assertThat(read(PublicData.path("fastq/example_dos.fastq.bgz")))
        .isEqualTo(read(PublicData.path("fastq/example.fastq")));
  }

  private static List<TestRead> read(Path file) {
    return TestRead.all(ReadReader.open(Input.of(file)));
  }

  private static Object outcome(String text) {
    try {
      return TestRead.parse(text);
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private static byte[] mutate(byte[] file, Random random) {
    byte[] mutant = file.clone();
    for (int edits = random.nextInt(1, 4); edits > 0 && mutant.length > 1; edits--) {
      int at = random.nextInt(mutant.length - 1);
      switch (random.nextInt(4)) {
        case 0 -> mutant[at] = (byte) random.nextInt(256);
        case 1 -> mutant[at] = (byte) TestRead.text(random, "\n\r\t @+>;*\0", 1).charAt(0);
        case 2 -> System.arraycopy(mutant, at + 1, mutant, at, mutant.length - at - 1);
        default -> mutant = Arrays.copyOf(mutant, at + 1);
      }
    }
    return mutant;
  }
}
