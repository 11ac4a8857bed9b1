package org.freewheel.spark.reads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.spark.storage.Storage;
import org.freewheel.testing.Compressed;
import org.freewheel.testing.Crams;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CramTest {
  private static final String CONTIG = TestRead.text(new Random(1), "ACGT", 200);
  private static final Storage STORAGE = Storage.standalone();

  // htsjdk is slow to open a file, so not every byte is tried.
  private static final int STEP = 31;

  @TempDir static Path folder;
  private static List<TestRead> reads;
  private static Path cram;
  private static Path reference;

  @BeforeAll
  static void writeFiles() throws IOException {
    StringBuilder sam = new StringBuilder("@HD\tVN:1.6\tSO:coordinate\n@SQ\tSN:c\tLN:200\n");
    for (int i = 0; i < 6; i++) {
      String bases = CONTIG.substring(20 * i, 20 * i + 9) + "N";
      sam.append(
          "r%d\t%d\tc\t%d\t60\t10M\t*\t0\t0\t%s\t0123456789\n"
              .formatted(i, i % 2 * 16, 20 * i + 1, bases));
    }
    reads = TestRead.parse(sam.toString());
    cram = Crams.write(write("reads.sam", sam.toString()), CONTIG, 2, folder.resolve("reads.cram"));
    reference = write("reference.fa", ">other\nAC\n>c\n" + CONTIG.toLowerCase(Locale.ROOT) + "\n");
  }

  @Test
  void theReferenceMayBePlainIndexedOrCompressed() throws IOException {
    assertThat(read(cram, reference)).hasSize(6).isEqualTo(reads);
    byte[] fasta = Files.readAllBytes(reference);
    assertThat(read(cram, Files.write(folder.resolve("gz"), Compressed.gzip(fasta))))
        .isEqualTo(reads);

    // The index leads past a record that would be refused.
    Path indexed = write("indexed.fa", ">bad\n12\n>c\n" + CONTIG + "\n");
    write("indexed.fa.fai", "bad\t2\t5\t2\t3\nc\t200\t11\t200\t201\n");
    assertThat(read(cram, indexed)).isEqualTo(reads);
  }

  @Test
  void aMissingOrWrongReferenceIsRefused() throws IOException {
    assertThatThrownBy(() -> read(cram, null))
        .hasMessage(cram + ": needs the bases of c; give its FASTA with --cram-reference");
    Path other = write("other.fa", ">d\n" + CONTIG);
    assertThatThrownBy(() -> read(cram, other))
        .hasMessage(cram + ": needs the contig c, which " + other + " lacks");
    Path wrong = write("wrong.fa", ">c\n" + CONTIG.replace('A', 'C'));
    assertThatThrownBy(() -> read(cram, wrong)).hasMessageContaining("another reference");
  }

  @Test
  void slicesOfAnySizeHoldEachRecordOnce() throws IOException {
    ReadFile file = ReadFile.inspect(Input.of(cram), STORAGE);
    FileAccess files =
        new FileAccess(new Configuration(), CramReference.of(reference.toString(), STORAGE));
    assertThat(CramSlice.split(file, 1, files)).hasSize(3);
    for (long bytes = 1; bytes < file.length(); bytes += 200) {
      List<TestRead> found = new ArrayList<>();
      CramSlice.split(file, bytes, files)
          .forEach(slice -> found.addAll(TestRead.all(slice.open(files))));
      assertThat(found).isEqualTo(reads);
    }
  }

  @Test
  void truncationsAndAnAppendedFileAreRefused() throws IOException {
    byte[] whole = Files.readAllBytes(cram);
    Path damaged = folder.resolve("cut.cram");
    for (int length = 0;
        length < whole.length;
        length += length < whole.length - 2 * STEP ? STEP : 1) {
      Files.write(damaged, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(damaged, reference), "%d bytes", length)
          .isInstanceOf(BadInputException.class);
    }
    Files.write(damaged, Compressed.concat(whole, whole));
    assertThatThrownBy(() -> read(damaged, reference)).hasMessageContaining("end-of-file marker");
  }

  @Test
  void noFlippedByteChangesTheReads() throws IOException {
    byte[] whole = Files.readAllBytes(cram);
    Random random = new Random(2);
    int refused = 0;
    for (int at = 0; at < whole.length; at += STEP) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(read(Files.write(folder.resolve("flipped.cram"), flipped), reference))
            .as("byte %d", at)
            .isEqualTo(reads);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(whole.length / STEP / 2);
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_8);
  }

  private static List<TestRead> read(Path file, Path fasta) throws IOException {
    String path = fasta == null ? null : fasta.toString();
    ReadSource source =
        new ReadSource(List.of(file.toString()), List.of(), false, null, null, List.of(), path);
    return TestRead.all(LocalReads.open(source, STORAGE));
  }
}
