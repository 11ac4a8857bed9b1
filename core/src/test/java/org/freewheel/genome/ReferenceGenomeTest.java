package org.freewheel.genome;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceGenomeTest {
  private static final String FASTA =
      ">chr1 first\nGATTACAGGC\nTCCAAGTCGA\n>empty\n>chr2\nCCRTNNACGG\n";

  private final Notices notices = new Notices();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chr1 5 A G                    | ATTGCAG       | + chr1 1-8 5:A>G
          chr1 5 A G                    | CTGCAAT       | - chr1 1-8 5:A>G
          chr1 5 a g,t                  | ATTTCAG       | + chr1 1-8 5:A>T
          chr1 4 TACAG TGTCG            | TCGGCTC       | + chr1 5-12 4:TACAG>TGTCG
          chr1 5 A AGGGGG               | TTAGGG        | + chr1 2-5 5:A>AGGGGG
          chr1 5 A AGGGGG               | GGGGG         | + chr1 5-5 5:A>AGGGGG
          chr1 5 ACA TTTTT              | TTGGCT        | + chr1 4-11 5:ACA>TTTTT
          chr1 4 TA T;chr1 5 ACA A      | GATTGGC       | + chr1 0-10 4:TA>T,5:ACA>A
          chr1 4 TA T;chr1 5 ACA A;chr1 4 TACA T | GATTGGC | + chr1 0-10 4:TACA>T
          chr1 1 G TTG                  | TTGATT        | + chr1 0-4 1:G>TTG
          chr1 20 A ATTTT               | CGATTTT       | + chr1 17-20 20:A>ATTTT
          chr2 4 TNNA T                 | TCGG          | + chr2 3-10 4:TNNA>T
          chr2 3 N C                    | CCCT          | + chr2 0-4 3:N>C
          chr2 3 G T                    | CCTT          | + chr2 0-4 3:G>T
          chr1 5 ACA GCA;chr1 5 A G     | ATTGCAG       | + chr1 1-8 5:A>G
          """)
  void placesReads(String records, String read, String row) {
    assertThat(new GraphFinder(build(records)).describe(read)).containsExactly(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chr1 5 A AG;chr1 5 A AT       | TTAGTCAG
          chr1 4 TACA T;chr1 6 C CGGG   | ATTGGGAG
          chr1 20 A ATTTT               | TTTTCC
          chr1 18 CGA C                 | AGTCCC
          chr2 3 G T                    | CCAT
          """)
  void spellsNothingElse(String records, String read) {
    assertThat(new GraphFinder(build(records)).find(read)).isEmpty();
  }

  @Test
  void countsSkippedAllelesByReason() {
    Genome genome =
        build(
            "chr1 5 A G,*,<DEL>,A,A[chr2:3[,.A;chr1 6 C .;chr1 4 TA TG;chr1 0 N A;chr1 9 N <INS>");
    assertThat(genome.info()).containsEntry("alleles_indexed", 1L).containsEntry("bases", 31L);
    assertThat(notices.lines())
        .containsExactly(
            "calls.vcf: alleles skipped: breakend 2, duplicate 1, missing 1, same_as_ref 1,"
                + " spanning_deletion 1, symbolic 2, telomere 1");
  }

  @Test
  void passOnlyKeepsRecordsThatFailedNoFilter() {
    Genome genome =
        build(new VariantOptions(true, 0, false), "chr1 1 G A PASS;chr1 2 A C .;chr1 3 T A,C q10");
    assertThat(genome.info()).containsEntry("alleles_indexed", 2L);
    assertThat(genome.counts().allelesSkipped()).containsExactly(entry("filtered", 2L));
  }

  @Test
  void minFrequencyLooksAtEachAllele() {
    String vcf =
        """
        chr1\t5\t.\tA\tC,G,T\t.\t.\tEUR_AF=0.9;AF=0.01,1e-1,.
        chr1\t15\t.\tA\tC,T\t.\t.\tAN=10;AC=0,5\tGT\t0/1
        chr1\t16\t.\tG\tC\t.\t.\tDP=3
        """;
    Genome genome =
        Genomes.ofReference(
            Input.of("ref.fa", FASTA),
            List.of(Input.of("calls.vcf", vcf)),
            new VariantOptions(false, 0.1, false),
            notices);
    assertThat(new GraphFinder(genome).describe("TTGCAGGCTCCATGT"))
        .containsExactly("+ chr1 2-17 5:A>G,15:A>T");
    assertThat(genome.counts().allelesSkipped())
        .containsExactly(entry("below_min_af", 2L), entry("no_frequency", 2L));
  }

  @Test
  void matchesContigsWithAndWithoutChr() {
    assertThat(new GraphFinder(build("1 5 A G;2 1 C A")).describe("ATTGCAG"))
        .containsExactly("+ chr1 1-8 5:A>G");
    assertThat(notices.lines())
        .containsExactly(
            "calls.vcf: contig '1' is taken as 'chr1' of ref.fa, and other contigs likewise");
  }

  @Test
  void skipsUnknownContigsWhenAsked() {
    Genome genome = build(new VariantOptions(false, 0, true), "chr1 5 A G;chr9 5 A C,G");
    assertThat(genome.counts().allelesSkipped()).containsExactly(entry("unknown_contig", 2L));
    assertThat(notices.lines())
        .contains(
            "calls.vcf, line 3: contigs missing from ref.fa: 'chr9'; their records are skipped");
  }

  @Test
  void orderAndFilesOfRecordsChangeNoByte() throws IOException {
    Genome sorted = build("chr1 4 TA T,TG;chr1 5 A G;chr1 9 G GA;chr2 1 C A");
    Genome scattered =
        build(VariantOptions.defaults(), "chr2 1 C A;chr1 5 A G", "", "chr1 9 G GA;chr1 4 TA TG,T");
    assertThat(GraphFinder.bytesOf(scattered)).isEqualTo(GraphFinder.bytesOf(sorted));
    assertThat(notices.lines()).contains("calls.vcf: the file has no records");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chr1 5 CC G    | line 2: REF at position 5 of 'chr1' is 'CC', but ref.fa has 'AC'; is the VCF for another build
          chr2 3 C G     | line 2: REF at position 3 of 'chr2' is 'C', but ref.fa has 'R';
          chr1 20 AC A   | line 2: REF at position 20 of 'chr1' is 'AC', but ref.fa has only 20 bases on that contig
          chr1 1 G A;X 1 A C;Y 1 A C | line 3: contigs missing from ref.fa: 'X', 'Y'; it has 'chr1', 'empty', 'chr2'. Use --skip-unknown-contigs
          chr1 five A G  | line 2: POS 'five' is not a position
          chr1 5 - G     | line 2: REF '-' is not a sequence of bases
          chr1 5 A G,    | line 2: ALT '' is neither bases, a symbolic allele nor a breakend
          chr1 5 A DEL   | line 2: ALT 'DEL' is neither bases
          """)
  void refusesBadRecords(String records, String message) {
    assertThatThrownBy(() -> build(records))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("calls.vcf, " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          >a/AC/>b/A/>a x/G | ref.fa, line 5: duplicate contig 'a'
          >a/AC--GT         | ref.fa, line 2: '-' is an alignment gap; give aligned FASTA as --alignment
          >a                | ref.fa: the file holds no sequence
          ""                | ref.fa: the file holds no sequence
          """)
  void refusesBadReferences(String lines, String message) {
    Input fasta = Input.of("ref.fa", lines.replace('/', '\n'));
    assertThatThrownBy(
            () -> Genomes.ofReference(fasta, List.of(), VariantOptions.defaults(), notices))
        .isInstanceOf(BadInputException.class)
        .hasMessage(message);
  }

  @Test
  void refusesAChainOfDeletionsThatNeedsTooManyLinks() {
    StringBuilder vcf = new StringBuilder();
    for (int position = 1; position < 4000; position++) {
      vcf.append("c\t").append(position).append(position % 2 == 1 ? "\t.\tAC\tA" : "\t.\tCA\tC");
      vcf.append("\t.\t.\t.\n");
    }
    assertThatThrownBy(() -> Sample.ofReference(">c\n" + "AC".repeat(2000) + "\n", vcf.toString()))
        .isInstanceOf(TooManyLinksException.class)
        .hasMessageMatching(
            "calls.vcf: alleles that follow one another near position \\d+ of 'c' need more than"
                + " the limit of 4,063,984 links; thin them with --min-af or --pass-only");
  }

  @Test
  void readsAllelesAndSamplesThatAreLongerThanABuffer() {
    String inserted = Letters.random(new Random(1), "ACGT", 300_000);
    Genome genome =
        build("chr1 5 A A" + inserted + " PASS . GT" + " 0/1".repeat(100_000) + ";chr1 7 A C");
    assertThat(new GraphFinder(genome).describe(inserted.substring(299_980) + "CCG"))
        .containsExactly("+ chr1 5-8 5:A>A" + inserted + ",7:A>C");
  }

  private Genome build(String records) {
    return build(VariantOptions.defaults(), records);
  }

  private Genome build(VariantOptions options, String... files) {
    List<Input> vcfs = Arrays.stream(files).map(ReferenceGenomeTest::vcf).toList();
    return Genomes.ofReference(Input.of("ref.fa", FASTA), vcfs, options, notices);
  }

  /** From records "CHROM POS REF ALT [FILTER ...]" between semicolons. */
  private static Input vcf(String records) {
    StringBuilder text = new StringBuilder("##fileformat=VCFv4.3\n");
    for (String record : records.split(";")) {
      String columns = record.replaceFirst("(\\S+ \\S+) (\\S+ \\S+)(.*)", "$1 . $2 .$3 . .");
      text.append(columns.replace(' ', '\t')).append('\n');
    }
    return Input.of("calls.vcf", text.toString());
  }
}
