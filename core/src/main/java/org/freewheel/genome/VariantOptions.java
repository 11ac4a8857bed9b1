package org.freewheel.genome;

/**
 * Which alleles of a VCF to index.
 *
 * @param passOnly skip records whose FILTER is neither PASS nor missing
 * @param minFrequency if above 0, skip alleles whose frequency is lower or not given
 * @param skipUnknownContigs skip records on contigs that the FASTA lacks, rather than refuse them
 */
public record VariantOptions(boolean passOnly, double minFrequency, boolean skipUnknownContigs) {
  public VariantOptions {
    if (!(minFrequency >= 0 && minFrequency <= 1)) {
      throw new IllegalArgumentException("--min-af must be from 0 to 1, not " + minFrequency);
    }
  }

  /** Every allele. */
  public static VariantOptions defaults() {
    return new VariantOptions(false, 0, false);
  }
}
