package org.freewheel.genome;

import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaReader;

/**
 * Reads genomes from their files. Whatever is left out is counted and announced as a notice;
 * whatever cannot be read is refused with a {@link BadInputException}.
 */
public final class Genomes {
  public static final int DEFAULT_SWITCH_AFTER = 16;

  private Genomes() {}

  /**
   * Spells the contigs with any set of alleles whose trimmed spans do not overlap, and at most one
   * insertion at a point.
   */
  public static Genome ofReference(
      Input fasta, List<Input> vcfs, VariantOptions options, Progress progress) {
    progress.stage("Reading the reference", -1);
    Reference reference = new Reference(fasta, progress);
    Variants variants = new Variants(reference, options, progress);
    for (Input vcf : vcfs) {
      progress.stage("Reading variants", -1);
      variants.read(vcf);
    }
    progress.stage("Building the graph", -1);
    variants.finish();
    return new VariantGraph(reference, variants).build();
  }

  /**
   * Spells any walk along the links of a GFA, or its reverse complement. A walk may pass from one
   * segment to the next at either end of their overlap.
   */
  public static Genome ofGraph(Input gfa, GraphOptions options, Progress progress) {
    progress.stage("Reading the graph", -1);
    Gfa content = GfaReader.read(gfa, options.pathsOnly(), options.referencePath());
    progress.stage("Building the graph", -1);
    return new SegmentGraph(gfa.name(), content).build(progress);
  }

  /**
   * Spells any path that follows a row of aligned FASTA, and may change to another row at a column
   * where the last {@code switchAfter} bases of both agree.
   */
  public static Genome ofAlignment(Input fasta, int switchAfter, Progress progress) {
    if (switchAfter < 1) {
      throw new IllegalArgumentException("--switch-after must be at least 1, not " + switchAfter);
    }
    progress.stage("Reading the alignment", -1);
    List<AlignedRow> rows = AlignedRow.readAll(fasta, switchAfter);
    return new AlignmentGraph(fasta.name(), rows).build(progress);
  }
}
