package org.freewheel.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.freewheel.base.Input;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;

class LineReaderTest {
  @Test
  void wholeLinesAndPiecesBothSpellTheText() {
    Random random = new Random(2);
    int[] lengths = {0, 1, 80, (1 << 17) - 1, 1 << 17, (1 << 17) + 1, 300_000};
    for (int round = 0; round < 20; round++) {
      StringBuilder text = new StringBuilder("first");
      for (int line = 0; line < 6; line++) {
        text.append(random.nextBoolean() ? "\n" : "\r\n");
        for (String alphabet : List.of("ab \t", " ", "cd ")) {
          text.append(TestRead.text(random, alphabet, lengths[random.nextInt(lengths.length)]));
        }
      }
      List<String> expected = text.toString().lines().map(String::stripTrailing).toList();
      assertThat(whole(text.toString()).equals(expected)).as("whole, round " + round).isTrue();
      assertThat(joinedPieces(text.toString()).equals(expected)).as("round " + round).isTrue();
    }
  }

  @Test
  void theRestOfALongLineCanBeSkippedOrCompleted() {
    String text = "a".repeat(400_000) + "\n" + "b".repeat(400_000) + "\nc";
    try (LineReader lines = open(text)) {
      assertThat(lines.nextPiece() && !lines.endsLine()).isTrue();
      lines.skipRestOfLine();
      assertThat(lines.nextPiece() && lines.startsLine()).isTrue();
      lines.completeLine();
      assertThat(lines.end() - lines.start()).isEqualTo(400_000);
      assertThat(lines.next()).isTrue();
      assertThat(lines.error("why")).hasMessage("text, line 3: why");
    }
  }

  @Test
  void anEndlessLineOrReadIsRefused() {
    try (LineReader lines = LineReader.open(endless("one\n"), FileFormat.GFA)) {
      lines.next();
      assertThatThrownBy(lines::next)
          .hasMessage("endless, line 2: the line is longer than the limit of 64 MiB");
    }
    assertThatThrownBy(() -> TestRead.all(ReadReader.open(endless("@r\n"))))
        .hasMessage("endless, line 2: " + Read.TOO_LONG);
    assertThatThrownBy(() -> TestRead.all(ReadReader.open(endless(">r\n"))))
        .hasMessage("endless, line 1: " + Read.TOO_LONG);
  }

  @Test
  void aChromosomeOnOneLineNeedsNoLargeBuffer() {
    try (FastaReader fasta = FastaReader.open(endless(">chr1\n"))) {
      fasta.nextRecord();
      for (long bases = 0; bases < 250_000_000; bases += fasta.end() - fasta.start()) {
        assertThat(fasta.nextPiece()).isTrue();
      }
      assertThat(fasta.array().length).isLessThan(1 << 20);
    }
  }

  @Test
  void scansOfEightBytesAgreeWithScansOfOne() {
    for (int value = 0; value < 256; value++) {
      for (int at = 0; at < 10; at++) {
        byte[] text = "abcdefghijkl\n\377\377\377\377\377\377\377".getBytes(UTF_8);
        text[at] = (byte) value;
        assertThat(ByteScan.lineFeed(text, 0)).isEqualTo(first(text, c -> c == '\n'));
        assertThat(ByteScan.endOfVisible(text, 0)).isEqualTo(first(text, c -> c < '!' || c > '~'));
        assertThat(ByteScan.endOfWord(text, 0))
            .isEqualTo(first(text, c -> " \t\r\n".indexOf(c) >= 0));
        assertThat(ByteScan.endOfLetters(text, 0))
            .isEqualTo(first(text, c -> c > 'z' || !Character.isLetter(c)));
      }
    }
  }

  private static int first(byte[] text, IntPredicate stops) {
    int at = 0;
    while (!stops.test(text[at] & 0xFF)) {
      at++;
    }
    return at;
  }

  private static LineReader open(String text) {
    return LineReader.open(Input.of("text", text), FileFormat.GFA);
  }

  private static List<String> whole(String text) {
    List<String> found = new ArrayList<>();
    try (LineReader lines = open(text)) {
      while (lines.next()) {
        found.add(lines.text());
        assertThat(lines.number()).isEqualTo(found.size());
      }
    }
    return found;
  }

  private static List<String> joinedPieces(String text) {
    List<String> found = new ArrayList<>();
    try (LineReader lines = open(text)) {
      for (String line = ""; lines.nextPiece(); ) {
        line = lines.startsLine() ? lines.text() : line + lines.text();
        if (lines.endsLine()) {
          found.add(line);
        }
      }
    }
    return found;
  }

  private static Input endless(String start) {
    InputStream bases =
        new BulkStream(InputStream.nullInputStream()) {
          @Override
          protected int readSome(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'A');
            return length;
          }
        };
    InputStream head = new ByteArrayInputStream(start.getBytes(UTF_8));
    return new Input("endless", () -> new SequenceInputStream(head, bases));
  }
}
