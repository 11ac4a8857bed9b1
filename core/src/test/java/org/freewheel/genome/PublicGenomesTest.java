package org.freewheel.genome;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.freewheel.base.BadInputException;
import org.freewheel.base.BinaryOutput;
import org.freewheel.compile.CompileOptions;
import org.freewheel.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds, compiles and searches published genomes, and compares with the oracles. */
class PublicGenomesTest {
  private static final int WALKS = 50;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void variantsLetMoreRealReadsMatch(int stride) {
    String fasta = text("giab/q.fa");
    List<String> reads = Letters.parseFastq(text("giab/NA12878.chr22.tiny.fq.gz"));
    CompileOptions options = CompileOptions.defaults().withStride(stride);
    Sample plain = Sample.ofReference(fasta, "");
    Sample varied = Sample.ofReference(fasta, text("giab/NA12878.chr22.tiny.giab.vcf.gz"));
    Finder finder = new IndexFinder(varied.genome(), options);

    assertThat(reads).hasSize(3333);
    assertThat(countMatched(new IndexFinder(plain.genome(), options), reads)).isEqualTo(1353);
    assertThat(countMatched(finder, reads)).isEqualTo(1449);
    reads.subList(0, 300).forEach(read -> varied.oracle().check(read, finder.find(read)));
  }

  @Test
  void thousandGenomes() throws IOException {
    Sample sample = Sample.ofReference(text("1000g/z.fa.gz"), text("1000g/z.vcf.gz"));
    IndexFinder finder = new IndexFinder(sample.genome());

    assertThat(sample.genome().info())
        .contains(entry("alleles_indexed", 29_120L), entry("bases", 1_029_257L));
    assertThat(sample.genome().counts().allelesSkipped()).containsExactly(entry("symbolic", 24L));
    assertThat((long) finder.index().automaton().states()).isLessThan(1_029_257 / 4);
    BinaryOutput coordinates = new BinaryOutput(OutputStream.nullOutputStream());
    sample.genome().coordinates().write(coordinates);
    coordinates.finish();
    assertThat(coordinates.bytesWritten()).isLessThan(6 * 29_120);
    checkWalks(sample, finder, 20, 150, 5000);
  }

  @Test
  void aVariantAtEveryThirdBase() {
    Sample sample =
        Sample.ofReference(text("sarscov2/NC_045512_Hu-1.fasta"), text("sarscov2/mixture.vcf.gz"));
    checkWalks(sample, new IndexFinder(sample.genome()), 20, 150, 5000);
  }

  @Test
  void realReadsOnAHumanPangenome() {
    Sample sample = Sample.ofGraph(text("hprc/micb-kir3dl1.gfa.gz"));
    GfaOracle oracle = (GfaOracle) sample.oracle();
    Finder finder = new IndexFinder(sample.genome());
    List<String> reads = Letters.parseFastq(text("hprc/HG003.fq.gz"));

    assertThat(reads).hasSize(12_439);
    assertThat(countMatched(finder, reads)).isEqualTo(9511);
    reads.forEach(read -> finder.find(read).forEach(row -> oracle.checkWalk(read, row)));
    checkWalks(sample, finder, 20, 150, 2000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graphs/DRB1-3123.gfa.gz",
        "graphs/MT.gfa",
        "graphs/cactus-BRCA2.gfa",
        "graphs/chr6.C4.gfa.gz",
        "assembly/test_plasmids.gfa",
        "assembly/triple_repeat.gfa",
        "gfa-small/components_paths_rgfa.gfa",
        "gfa-small/components_walks.gfa",
        "gfa-small/components_walks_named.gfa",
        "gfa-small/corrected_overlap.gfa",
        "gfa-small/gfa_with_w_lines.gfa",
        "gfa-small/linked_cycles.gfa",
        "gfa-small/long_inversion.gfa",
        "gfa-small/named.gfa",
        "gfa-small/special_cases.gfa",
        "gfa-small/tri.gfa",
        "gfa-small/two_node.gfa",
        "gfa-small/two_snvs_assembly1.gfa",
        "gfa-small/two_snvs_assembly4.gfa"
      })
  void graphs(String file) {
    Sample sample = Sample.ofGraph(text(file));
    checkWalks(sample, new IndexFinder(sample.genome()), 1, 7, 40, 300, 2000);
  }

  @ParameterizedTest
  @CsvSource({
    "gfa-small/incorrect_overlap.gfa, the overlap 160M is longer than segment",
    "assembly/test_plasmids_separate_sequences.gfa, has no sequence"
  })
  void invalidGraphs(String file, String cause) {
    String gfa = text(file);
    assertThatThrownBy(() -> Sample.ofGraph(gfa))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "msa/Human_CLPX_orthologues_DNA.fa.gz, 150968",
    "msa/Human_LEAP2_orthologues_DNA.fa, 13223",
    "msa/S_nt_codon_aligned.fa, 15296"
  })
  void alignments(String file, long mostBases) {
    Sample sample = Sample.ofAlignment(text(file), Genomes.DEFAULT_SWITCH_AFTER);
    assertThat(sample.genome().graph().length()).isLessThanOrEqualTo(mostBases);
    checkWalks(sample, new IndexFinder(sample.genome()), 1, 7, 40, 300, 2000);
  }

  /** Many walks must be found; for a few, and their near misses, every location must be right. */
  private void checkWalks(Sample sample, Finder finder, int... lengths) {
    int longest = lengths[lengths.length - 1];
    for (int i = 0; i < WALKS; i++) {
      String walk = sample.oracle().randomWalk(random, random.nextInt(20, longest + 1));
      assertThat(walk.isEmpty() || !finder.find(walk).isEmpty()).as("%s is found", walk).isTrue();
    }
    sample.oracle().checkWalks(finder, random, lengths);
  }

  private static long countMatched(Finder finder, List<String> reads) {
    return reads.stream().filter(read -> !finder.find(read).isEmpty()).count();
  }

  private static String text(String name) {
    return Letters.read(PublicData.path(name));
  }
}
