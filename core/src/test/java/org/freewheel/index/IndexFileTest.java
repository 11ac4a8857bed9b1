package org.freewheel.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.VariantOptions;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searchers;
import org.freewheel.testing.BaseGraph;
import org.freewheel.verify.IndexCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexFileTest {
  private static final byte[] SMALL = bytes(compile("GATTACAGATTACACCGTA"));

  @Test
  void anIndexOfManyFramesComesBackAsTheSameBytes() throws IOException {
    Index index = compile(BaseGraph.letters(new Random(41), "ACGT", 300_000));
    byte[] file = bytes(index);
    IndexFile.Loaded loaded = IndexFile.load(Input.of("x.fw", file));

    assertThat(bytes(loaded.index())).isEqualTo(file);
    assertThat(loaded.stamp()).isEqualTo(IndexFile.describe(index));
    assertThat(loaded.stamp().bytes()).isEqualTo(file.length);

    InputStream longer = new ByteArrayInputStream(Arrays.copyOf(file, file.length + 3));
    IndexFile.read(longer, "broadcast");
    assertThat(longer.available()).isEqualTo(3);
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < SMALL.length; length++) {
      assertRefused(Arrays.copyOf(SMALL, length), "the index is truncated");
    }
  }

  @Test
  void everyFlippedBitIsRefused() {
    for (int bit = 0; bit < Byte.SIZE * SMALL.length; bit++) {
      byte[] damaged = SMALL.clone();
      damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
      assertRefused(damaged, "index");
    }
  }

  @Test
  void otherFilesLaterVersionsAndExtraBytesAreToldApart() {
    byte[] later = SMALL.clone();
    later[8] = IndexFile.FORMAT_VERSION + 1;

    assertRefused(later, "format version 2, and this Freewheel reads up to 1");
    assertRefused(">chr\nACGT\n".getBytes(StandardCharsets.US_ASCII), "not a Freewheel index");
    assertRefused(Arrays.copyOf(SMALL, SMALL.length + 1), "bytes follow its end");
  }

  /** These files are never written again: every later release must open them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      variants.fw  | ATTCGGCA   | chr 1-10 6:A>G,8:CT>C
          variants.fw  | GATT       | chr 0-4; copy 0-4
          graph.fw     | ACCGTATCGG | >a>b 13-23 REF#0#chr
          graph.fw     | CCGTATCAAT | >a>c<d 14-24 REF#0#chr
          alignment.fw | ACAGGCATA  | alignment 4-15
          automaton.fw | ca         | 3; 4; 5
      """)
  void formatVersionOneOpens(String file, String pattern, String rows) {
    IndexFile.Loaded loaded =
        IndexFile.load(new Input(file, () -> getClass().getResourceAsStream("v1/" + file)));

    assertThat(loaded.stamp().formatVersion()).isEqualTo(1);
    IndexCheck.run(loaded.index(), file, Progress.NONE);
    assertThat(String.join("; ", locations(loaded.index(), pattern))).isEqualTo(rows);
  }

  static List<String> locations(Index index, String pattern) {
    ReadBatch batch = new ReadBatch();
    batch.add(new byte[0], pattern.getBytes(StandardCharsets.UTF_8));
    List<String> rows = new ArrayList<>();
    Searchers.of(index, SearchOptions.DEFAULT)
        .search(
            batch,
            hit -> {
              var at = hit.location;
              String span = at.start < 0 ? "" : " " + at.start + "-" + at.end;
              rows.add((at.target + span + " " + at.alleles + at.referenceName).strip());
            });
    return rows;
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> IndexFile.load(Input.of("x.fw", file)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("x.fw: ")
        .hasMessageContaining(cause);
  }

  private static Index compile(String bases) {
    Input fasta = Input.of("x.fa", ">chr\n" + bases + "\n");
    return GraphCompiler.compile(
        Genomes.ofReference(fasta, List.of(), VariantOptions.defaults(), Progress.NONE),
        CompileOptions.defaults(),
        Progress.NONE);
  }

  private static byte[] bytes(Index index) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    assertDoesNotThrow(() -> IndexFile.write(index, file));
    return file.toByteArray();
  }
}
