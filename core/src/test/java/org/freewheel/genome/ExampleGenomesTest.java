package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExampleGenomesTest {
  private final Sample variants = Sample.ofReference(text("genome.fa"), text("variants.vcf"));

  @Test
  void eachReadDoesWhatItsNameSays() {
    assertThat(rows(variants))
        .containsExactly(
            "reference + chr1 40-140",
            "reverse_strand - chr2 1000-1100",
            "snp + chr2 150-250 200:G>T",
            "two_snps + chr1 210-310 250:G>T,270:T>C",
            "deletion + chr1 450-555 500:AATCTG>A",
            "insertion + chr1 700-793 750:T>TGATTACA",
            "reverse_strand_deletion - chr2 1150-1252 1200:AAC>A",
            "repeat + chr1 1350-1450",
            "repeat + chr2 650-750",
            "across_repeat + chr1 1180-1620");
  }

  @Test
  void thePangenomeProjectsOntoTheSameCoordinates() {
    assertThat(rows(Sample.ofGraph(text("pangenome.gfa"))))
        .containsExactly(
            "reference + >s1 40-140 REF#0#chr1:40-140",
            "two_snps + >s1>s3>s4>s6>s7 210-310 REF#0#chr1:210-310",
            "deletion + >s7>s9 180-280 REF#0#chr1:450-555",
            "insertion + >s9>s10>s11 195-295 REF#0#chr1:700-793");
  }

  @Test
  void oraclesNoticeMissingAndRepeatedRows() {
    String read = Letters.parseFastq(text("reads.fq")).get(0);
    for (Sample sample :
        List.of(
            variants,
            Sample.ofGraph(text("pangenome.gfa")),
            Sample.ofAlignment(">a\n" + read, 16))) {
      Row row = new GraphFinder(sample.genome()).find(read).get(0);
      sample.oracle().check(read, List.of(row));
      for (List<Row> wrong : List.of(List.<Row>of(), List.of(row, row))) {
        assertThatThrownBy(() -> sample.oracle().check(read, wrong))
            .isInstanceOf(AssertionError.class);
      }
    }
  }

  private static List<String> rows(Sample sample) {
    Finder finder = new IndexFinder(sample.genome());
    List<String> lines = text("reads.fq").lines().toList();
    List<String> rows = new ArrayList<>();
    for (int line = 0; line < lines.size(); line += 4) {
      String name = lines.get(line).substring(1);
      finder.describe(lines.get(line + 1)).stream()
          .sorted()
          .forEach(row -> rows.add(name + " " + row));
    }
    return rows;
  }

  private static String text(String name) {
    return Letters.read(Path.of(System.getProperty("freewheel.home"), "examples", name));
  }
}
