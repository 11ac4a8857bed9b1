package org.freewheel.genome;

import java.util.List;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;

/** The text of an input, the genome that was built from it, and its oracle. */
record Sample(String text, Genome genome, Oracle oracle) {
  static Sample ofReference(String fasta, String vcf) {
    Genome genome =
        Genomes.ofReference(
            Input.of("ref.fa", fasta),
            List.of(Input.of("calls.vcf", vcf)),
            VariantOptions.defaults(),
            Progress.NONE);
    return new Sample(fasta + vcf, genome, new VariantOracle(fasta, vcf));
  }

  static Sample ofGraph(String gfa) {
    Genome genome = Genomes.ofGraph(Input.of("g.gfa", gfa), GraphOptions.defaults(), Progress.NONE);
    return new Sample(gfa, genome, new GfaOracle(gfa));
  }

  static Sample ofAlignment(String fasta, int switchAfter) {
    Genome genome = Genomes.ofAlignment(Input.of("msa.fa", fasta), switchAfter, Progress.NONE);
    return new Sample(
        "switching after " + switchAfter + "\n" + fasta,
        genome,
        new AlignmentOracle(fasta, switchAfter));
  }

  @Override
  public String toString() {
    return text;
  }
}
