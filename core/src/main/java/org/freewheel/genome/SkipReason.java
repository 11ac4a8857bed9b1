package org.freewheel.genome;

import java.util.Locale;

/** Why an allele of a VCF is not in the graph. */
enum SkipReason {
  SYMBOLIC,
  BREAKEND,
  SPANNING_DELETION,
  MISSING,
  TELOMERE,
  SAME_AS_REF,
  DUPLICATE,
  FILTERED,
  BELOW_MIN_AF,
  NO_FREQUENCY,
  UNKNOWN_CONTIG;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
