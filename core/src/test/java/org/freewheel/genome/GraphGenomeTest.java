package org.freewheel.genome;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphGenomeTest {
  private static final String SEGMENTS = "S a GATTACA/S b CCGTC/S c TTGAGG/";

  private final Notices notices = new Notices();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L a + b + 0M                        | ACACCG        | + >a>b 4-10
          L b - a - *                         | CGGTGT        | - >a>b 4-10
          L a + b - 0M                        | ACAGAC        | + >a<b 4-10
          L a + b - 0M/L b - c - 0M           | ACAGAC        | - >b<a 2-8
          L a + a + 0M                        | CAGATTACAG    | + >a>a>a 5-15
          L a + a - 0M                        | GTAATC        | + <a 1-7
          P p a+,c+ *                         | ACATTG        | + >a>c 4-10
          W s 1 x * * >a<c                    | ACACCT        | + >a<c 4-10
          P p a+,b+ 7M,5M                     | ACACCG        | + >a>b 4-10
          S d ACAGG/P p a+,d+ 3M              | TACAGG        | + >a>d 3-9
          S d ACAGG/L a + d + */P p a+,d+ 3M  | TACAGG        | + >a>d 3-9
          S d ACAGG/L a + d + 3M              | ACAG          | + >d 0-4
          S d ACAGG/L a + d + 3M              | TACA          | + >a 3-7
          S d ACAGG/L a + d + 3M              | ACA           | + >a 4-7
          S d CA/S e ATT/L a + d + 2M/L d + e + 1M | ACATT    | + >a>d>e 4-9
          S d AGAGG/L a + d + 3M              | TACAGG        | + >a>d 3-9
          S d AGAGG/L a + d + 3M              | TAGAGG        | + >a>d 3-9
          S x,1 aaNcc/P p x,1+,a+ *           | CCGAT         | + >x,1>a 3-8
          """)
  void placesReads(String lines, String read, String row) {
    assertThat(find(SEGMENTS + lines, GraphOptions.defaults()).describe(read)).containsExactly(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P ref a+,b+ *                               | ref  | ACACCG   | + >a>b 4-10 ref:4-10
          P ref b-,a- *                               | ref  | ACACCG   | - <b<a 2-8 ref:2-8
          P ref a+,b+ */P alt a+,c+ *                 | ref  | ACATTG   | + >a>c 4-10 ref:4-7
          P ref a+,b+ */P alt a+,c+ *                 | ref  | TTGAG    | + >c 0-5
          P ref a+,b+,c+ */L a + c + 0M               | ref  | ACATTG   | + >a>c 4-10 ref:4-15
          P ref a+,b+,c+ */L a + b - 0M               | ref  | ACAGAC   | + >a<b 4-10 ref:4-12
          P ref a+,b+,a+,c+ *                         | ref  | ACATTG   | + >a>c 4-10 ref:16-22
          P ref a+,c+,b+,a+,b+ *                      | ref  | ACACCG   | + >a>b 4-10 ref:22-28
          S d ACAGG/P ref a+,d+ 3M                    | ref  | CAGG     | + >d 1-5 ref:5-9
          H RS:Z:R/W S 1 x 0 7 >a/W R 0 x 100 112 >b>a |     | GATTA    | + >a 0-5 R#0#x:105-110
          W S 1 x 0 7 >a/W R 0 x 100 112 >b>a/H RS:Z:R |     | GATTA    | + >a 0-5 R#0#x:105-110
          H RS:Z:R/W S 1 x 0 7 >a/W R 0 x 100 112 >b>a | S#1 | GATTA    | + >a 0-5 S#1#x:0-5
          S d AAAAC SN:Z:chr1 SO:i:50 SR:i:0          |      | AAAC     | + >d 1-5 chr1:51-55
          S d AAAAC SN:Z:chr1 SO:i:50 SR:i:1          |      | AAAC     | + >d 1-5
          S d AAAAC SN:Z:chr1 SO:i:50 SR:i:1          | chr  | AAAC     | + >d 1-5 chr1:51-55
          """)
  void projectsOntoTheReference(String lines, String prefix, String read, String row) {
    assertThat(find(SEGMENTS + lines, new GraphOptions(false, prefix)).describe(read))
        .containsExactly(row);
  }

  @Test
  void takesTheFirstReferenceSampleThatHasPaths() {
    String gfa = "H\tRS:Z:Q R S\nS\ta\tGATTACA\nW\tS\t0\tx\t5\t12\t>a\nW\tR\t0\tx\t9\t16\t>a\n";
    assertThat(new GraphFinder(Sample.ofGraph(gfa).genome()).describe("GATT"))
        .containsExactly("+ >a 0-4 R#0#x:9-13");
  }

  @Test
  void pathsOnlyDropsTheOtherLinks() {
    Finder finder =
        find(SEGMENTS + "L a + b + 0M/L a + c + 0M/P p b-,a- *", new GraphOptions(true, null));
    assertThat(finder.describe("ACACCG")).containsExactly("+ >a>b 4-10");
    assertThat(finder.find("ACATTG")).isEmpty();
  }

  @Test
  void aJumpInAPathIsNoLink() {
    Finder finder = find(SEGMENTS + "P p a+;b+,c+ .,0M", GraphOptions.defaults());
    assertThat(finder.find("ACACCG")).isEmpty();
    assertThat(finder.describe("GTCTTG")).containsExactly("+ >b>c 2-8");
  }

  @Test
  void countsAndAnnouncesWhatItDoesNotUse() {
    Genome genome =
        build(
            SEGMENTS + "# note/J a + b + */J b + c + 5/C a + b + 1 5M/L a + b + 2M/L b - a - 2M",
            GraphOptions.defaults());
    assertThat(genome.info())
        .contains(entry("bases", 18L), entry("links", 1L), entry("disagreeing_overlaps", 1L));
    assertThat(genome.coordinates().hasReferencePath()).isFalse();
    assertThat(notices.lines())
        .containsExactly(
            "g.gfa: links whose segments disagree in their overlap: 1; either spelling matches",
            "g.gfa: lines ignored: C 1, J 2");
  }

  @Test
  void readsLinesThatAreLongerThanABuffer() {
    String segment = Letters.random(new Random(1), "ACGT", 300_000);
    Finder finder =
        find(
            SEGMENTS
                + ("S long " + segment)
                + ("/P p " + "a+,".repeat(100_000) + "long+ " + "0M,".repeat(99_999) + "0M")
                + ("/W s 0 x 0 * " + ">b".repeat(100_000) + ">c"),
            new GraphOptions(false, "p"));
    assertThat(finder.describe("ACA" + segment))
        .containsExactly("+ >a>long 4-300007 p:699997-1000000");
    assertThat(finder.describe("CGTCCCGTCTTGA")).containsExactly("+ >b>b>c 1-14");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          S b ACGT           | duplicate segment 'b', first on line 2
          L a + z + 0M       | segment 'z' is missing: it has no S line
          W s 0 x 0 7 >a>z   | segment 'z' is missing: it has no S line
          S d * LN:i:5       | segment 'd' has no sequence; S lines must hold their bases
          S d                | segment 'd' has no sequence; S lines must hold their bases
          S d AC-T           | the sequence of segment 'd' has '-'
          S d>1 ACGT         | the name 'd>1' has < or >, which would make walks ambiguous; rename it
          S d A SO:i:x       | 'SO:i:x' is not an offset
          L a + b + 6M       | the overlap 6M is longer than segment 'b', which has 5 bases
          L a + b + 2M1I2M   | the overlap is '2M1I2M'; only nM is supported, not other CIGAR operations
          P p a+,b+ 2M1D     | in the overlaps of a path, only nM is supported, not other CIGAR operations
          L a + b +          | the line ends before its overlap
          L a F b + 0M       | the orientation 'F' is neither + nor -
          P p a+,b *         | the step 'b' is not a segment followed by + or -
          W s 0 x 0 7 a>b    | the step 'a' is not > or < followed by a segment
          H VN:Z:2.0         | this is GFA 2, and only GFA 1 is supported
          S d 4 ACGT         | a length stands where the sequence belongs; this is GFA 2, and only GFA 1 is supported
          E e a+ b+ 0 1 0 1  | a line of type E: this is GFA 2, and only GFA 1 is supported
          ACGT               | expected a GFA line, which starts with a letter and a tab, but found 'ACGT'
          """)
  void refusesBadLines(String line, String cause) {
    assertRefused(SEGMENTS + line, GraphOptions.defaults(), "g.gfa, line 4: " + cause);
  }

  @Test
  void refusesWhatTheOptionsCannotApplyTo() {
    assertRefused(
        "H VN:Z:1.0", GraphOptions.defaults(), "g.gfa: the file has no segments (S lines)");
    assertRefused(
        SEGMENTS,
        new GraphOptions(true, null),
        "g.gfa: --paths-only needs P or W lines, and there are none");
    assertRefused(
        SEGMENTS + "P p a+ */W s 1 x 0 5 >b",
        new GraphOptions(false, "hg38"),
        "g.gfa: no path's name starts with 'hg38'; the file has 'p', 's#1#x'");
    assertRefused(
        SEGMENTS + "P p a+;b+ *",
        new GraphOptions(false, "p"),
        "g.gfa, line 4: path 'p' has a jump, so it cannot be the reference");
  }

  @Test
  void refusesAChainOfContainedSegmentsThatNeedsTooManyLinks() {
    StringBuilder lines = new StringBuilder("S s0 A");
    for (int i = 1; i < 4000; i++) {
      lines.append("/S s%d A/L s%d + s%d + 1M".formatted(i, i - 1, i));
    }
    assertRefused(
        lines.toString(),
        GraphOptions.defaults(),
        "g.gfa: chains of segments that lie wholly within overlaps need more than the limit of"
            + " 4,063,984 links; remove the contained segments");
  }

  private void assertRefused(String lines, GraphOptions options, String message) {
    assertThatThrownBy(() -> build(lines, options))
        .isInstanceOf(BadInputException.class)
        .hasMessage(message);
  }

  private Finder find(String lines, GraphOptions options) {
    return new GraphFinder(build(lines, options));
  }

  /** From lines between slashes, with spaces for tabs. */
  private Genome build(String lines, GraphOptions options) {
    return Genomes.ofGraph(
        Input.of("g.gfa", lines.replace(' ', '\t').replace('/', '\n')), options, notices);
  }
}
