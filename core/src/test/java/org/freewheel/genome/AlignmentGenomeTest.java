package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentGenomeTest {
  private static final String ROWS = ">a/AAGAT-CCC/>b/ccg.atTGG";

  @Test
  void changesRowOnlyAfterEnoughBasesAgree() {
    assertThat(new GraphFinder(build(ROWS, 3)).describe("AAGATTGG"))
        .containsExactly("+ alignment 0-9");
    assertThat(new GraphFinder(build(ROWS, 4)).describe("AAGATTGG")).isEmpty();
    assertThat(new GraphFinder(build(ROWS, 4)).describe("GGGATC"))
        .containsExactly("- alignment 2-9");
  }

  @Test
  void equalRowsShareAllTheirBases() {
    assertThat(build(">r/GATT-ACANCC/".repeat(50), 16).info())
        .containsEntry("bases", 9L)
        .containsEntry("rows", 50L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          >a/AC-T/>b/ACT | msa.fa, line 3: row 'b' has 3 columns, but the first has 4; give unaligned FASTA as --reference
          >a/-N/>b/--    | msa.fa: the alignment holds no bases
          ""             | msa.fa: the file holds no sequence
          """)
  void refusesBadAlignments(String lines, String message) {
    assertThatThrownBy(() -> build(lines, 16))
        .isInstanceOf(BadInputException.class)
        .hasMessage(message);
  }

  private static Genome build(String lines, int switchAfter) {
    return Genomes.ofAlignment(
        Input.of("msa.fa", lines.replace('/', '\n')), switchAfter, Progress.NONE);
  }
}
