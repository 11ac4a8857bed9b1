package org.freewheel.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freewheel.testing.Compressed.bgzf;
import static org.freewheel.testing.Compressed.bzip2;
import static org.freewheel.testing.Compressed.concat;
import static org.freewheel.testing.Compressed.gzip;
import static org.freewheel.testing.Compressed.zstd;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentTest {
  private static final List<TestRead> READS =
      TestRead.random(new Random(1), 6, 0, 30).stream()
          .map(read -> read.withHeader(read.header() + " é\t🧬"))
          .toList();
  private static final String TEXT = TestRead.fastq(READS);
  private static final Map<String, UnaryOperator<byte[]>> COMPRESSORS =
      Map.of(
          "gzip", data -> gzip(data),
          "bgzf", data -> bgzf(data, 50),
          "bzip2", data -> bzip2(data),
          "zstd", data -> zstd(data));

  private static Map<String, byte[]> spellings() {
    Map<String, byte[]> files = new HashMap<>();
    files.put("clean", TEXT.getBytes(UTF_8));
    files.put("CRLF", TEXT.replace("\n", "\r\n").getBytes(UTF_8));
    files.put("CR", TEXT.replace("\n", "\r").getBytes(UTF_8));
    files.put("trailing spaces", TEXT.replace("\n", " \t\n").getBytes(UTF_8));
    files.put("blank lines", ("\n \n" + TEXT.replace("\n", "\n\n")).getBytes(UTF_8));
    files.put("no final newline", TEXT.stripTrailing().getBytes(UTF_8));
    for (String mark : List.of("", "\uFEFF")) {
      files.put("UTF-8 " + mark.length(), (mark + TEXT).getBytes(UTF_8));
      files.put("UTF-16LE " + mark.length(), (mark + TEXT).getBytes(UTF_16LE));
      files.put("UTF-16BE " + mark.length(), (mark + TEXT).getBytes(UTF_16BE));
    }
    return files;
  }

  @Test
  void everySpellingInEveryCompressionGivesTheSameReads() {
    spellings()
        .forEach(
            (spelling, file) -> {
              assertThat(TestRead.parse(file)).as(spelling).isEqualTo(READS);
              COMPRESSORS.forEach(
                  (name, compressor) ->
                      assertThat(TestRead.parse(compressor.apply(file)))
                          .as(spelling + ", " + name)
                          .isEqualTo(READS));
            });
  }

  @Test
  void concatenatedFilesAreReadToTheEndEvenFromAPipe() {
    byte[] file = TEXT.getBytes(UTF_8);
    COMPRESSORS.forEach(
        (name, compressor) -> {
          byte[] first = compressor.apply(Arrays.copyOf(file, 33));
          byte[] rest = compressor.apply(Arrays.copyOfRange(file, 33, file.length));
          byte[] all = concat(concat(first, compressor.apply(new byte[0])), rest);
          assertThat(TestRead.all(ReadReader.open(pipe(all)))).as(name).isEqualTo(READS);
        });
    spellings()
        .forEach(
            (name, text) ->
                assertThat(TestRead.all(ReadReader.open(pipe(text)))).as(name).isEqualTo(READS));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRealPipeIsRead(@TempDir Path folder) throws IOException, InterruptedException {
    Path file = Files.write(folder.resolve("file"), gzip(TEXT.getBytes(UTF_8)));
    String pipe = folder.resolve("pipe").toString();
    assertThat(new ProcessBuilder("mkfifo", pipe).start().waitFor()).isZero();
    for (Input input :
        List.of(Input.of(Path.of(pipe)), new Input(pipe, () -> new FileInputStream(pipe)))) {
      Process writer = new ProcessBuilder("cp", file.toString(), pipe).start();
      assertThat(TestRead.all(ReadReader.open(input))).isEqualTo(READS);
      assertThat(writer.waitFor()).isZero();
    }
  }

  @Test
  void anEmptyFileHoldsNoReads() {
    assertThat(TestRead.parse("")).isEmpty();
    assertThat(TestRead.parse("\uFEFF\r\n")).isEmpty();
    COMPRESSORS.forEach(
        (name, compressor) -> assertThat(TestRead.parse(compressor.apply(new byte[0]))).isEmpty());
  }

  @Test
  void everyTruncationIsRefused() {
    COMPRESSORS.forEach(
        (name, compressor) -> {
          byte[] file = compressor.apply(TEXT.getBytes(UTF_8));
          for (int length = 1; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> TestRead.parse(cut), "%s of %d bytes", name, length)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(length < 4 ? "reads" : "reads: truncated");
          }
        });
  }

  @Test
  void noFlippedByteChangesTheReads() {
    COMPRESSORS.forEach(
        (name, compressor) -> {
          byte[] file = compressor.apply(TEXT.getBytes(UTF_8));
          int refused = 0;
          for (int at = 0; at < file.length; at++) {
            byte[] damaged = file.clone();
            damaged[at] ^= (byte) (1 << (at % 8));
            try {
              assertThat(TestRead.parse(damaged)).as("%s, byte %d", name, at).isEqualTo(READS);
            } catch (BadInputException e) {
              refused++;
            }
          }
          assertThat(refused).isGreaterThan(file.length / 2);
        });
  }

  @Test
  void bytesAfterTheLastMemberAreRefused() {
    byte[] file = concat(gzip(TEXT.getBytes(UTF_8)), TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> TestRead.parse(file))
        .hasMessage(
            "reads: truncated or damaged gzip data: other bytes where a block should start");
  }

  @Test
  void halfACharacterOfUtf16IsRefused() {
    byte[] file = TEXT.getBytes(UTF_16LE);
    assertThatThrownBy(() -> TestRead.parse(Arrays.copyOf(file, file.length - 1)))
        .hasMessage("reads: truncated or damaged UTF-16 text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@r1 x|FASTQ",
        "@HD\\tVN:1.6|SAM",
        "r\\t4\\t*\\t0\\t0\\t*|SAM",
        "BAM\\001|BAM",
        "\\211FWHL|a Freewheel index",
        "CRAM\\003|CRAM",
        "PAR1\\025|Parquet",
        "'##fileformat=VCFv4.2'|VCF",
        "S\\t1\\tACGT|GFA",
        "strict digraph {|DOT",
        "\\3757zXZ\\0|an xz file (unpack it first)",
        "<!DOCTYPE html>|a web page",
        "\\177ELF\\0\\0|binary data"
      })
  void aFileOfAnotherFormatIsNamed(String start, String description) {
    Input file = Input.of("x", start.translateEscapes().getBytes(ISO_8859_1));
    assertThatThrownBy(() -> FastaReader.open(file))
        .hasMessage("x: expected FASTA, but this is " + description);
  }

  @Test
  void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
    Path missing = folder.resolve("missing");
    assertThatThrownBy(() -> Content.open(Input.of(missing)))
        .hasMessage(missing + ": no such file");
    assertThatThrownBy(() -> Content.open(Input.of(folder)))
        .hasMessage(folder + ": this is a folder, not a file");
  }

  /** Gives a few bytes at a time, and fails like a pipe when it is asked for its position. */
  private static Input pipe(byte[] content) {
    InputStream slow =
        new BulkStream(new ByteArrayInputStream(content)) {
          @Override
          protected int readSome(byte[] into, int offset, int length) throws IOException {
            return source.read(into, offset, Math.min(3, length));
          }

          @Override
          public int available() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    return new Input("pipe", () -> slow);
  }
}
