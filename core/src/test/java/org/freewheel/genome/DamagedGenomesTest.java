package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.junit.jupiter.api.Test;

/** A damaged file either builds a genome that can be searched, or is refused in one line. */
class DamagedGenomesTest {
  private static final int TRIES = 500;
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\t",
          "\n",
          "\r",
          " ",
          ",",
          ";",
          "*",
          ".",
          "-",
          "+",
          "<",
          ">",
          "#",
          "=",
          "0",
          "9",
          "M",
          "N",
          "A",
          "\0",
          "\u00ff",
          "9".repeat(17),
          "9".repeat(30));

  private static final String FASTA = ">c1\nGATTACAGGCTCCRAG\n>c2 x\nACGTNNAC\n";
  private static final String VCF =
      """
      ##fileformat=VCFv4.3
      #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ts
      c1\t4\t.\tTAC\tT,TACAC,<DEL>\t.\tPASS\tAF=0.5,0.2,.\tGT\t0/1
      c1\t14\t.\tA\tC\t.\t.\tAC=3;AN=4\tGT\t1/1
      c2\t8\t.\tC\tCT,*\t.\t.\tAF=0.4,0.4\tGT\t0/1
      """;
  private static final String GFA =
      """
      S\ta\tGATTACA\tSN:Z:x\tSO:i:3\tSR:i:1
      S\tb\tACAGG
      S\tc\tCC
      L\ta\t+\tb\t+\t3M
      L\tb\t+\tc\t-\t2M
      P\tR#p\ta+,b+,c-\t3M,2M
      W\tR\t0\tx\t4\t9\t>a<a>c
      H\tVN:Z:1.1\tRS:Z:R
      """;

  @Test
  void fasta() {
    damage(FASTA, fasta -> reference(fasta, Input.of("input.vcf", VCF)));
  }

  @Test
  void vcf() {
    damage(VCF, vcf -> reference(Input.of("ref.fa", FASTA), vcf));
  }

  @Test
  void gfa() {
    damage(GFA, gfa -> Genomes.ofGraph(gfa, GraphOptions.defaults(), Progress.NONE));
  }

  @Test
  void alignment() {
    damage(">a\nGAT-ACA\n>b\nGATTNCA\n", rows -> Genomes.ofAlignment(rows, 2, Progress.NONE));
  }

  private static Genome reference(Input fasta, Input vcf) {
    return Genomes.ofReference(
        fasta, List.of(vcf), new VariantOptions(true, 0.1, false), Progress.NONE);
  }

  private static void damage(String text, Function<Input, Genome> builder) {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
        int at = random.nextInt(damaged.length() + 1);
        int removed = random.nextInt(20) == 0 ? text.length() : random.nextInt(3);
        damaged.replace(at, at + removed, Letters.pick(random, SPLINTERS));
      }
      try {
        byte[] bytes = damaged.toString().getBytes(StandardCharsets.ISO_8859_1);
        new GraphFinder(builder.apply(Input.of("input", bytes))).find("ACAG");
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("input").doesNotContain("\n", "\r");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, TRIES);
  }
}
