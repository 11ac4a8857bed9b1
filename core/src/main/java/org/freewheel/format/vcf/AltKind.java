package org.freewheel.format.vcf;

/** The forms that an ALT allele takes. */
public enum AltKind {
  SEQUENCE,
  /** Such as {@code <DEL>} or {@code <*>}. */
  SYMBOLIC,
  /** Such as {@code G]17:198982]} or {@code .A}. */
  BREAKEND,
  /** The star. */
  SPANNING_DELETION,
  /** The dot. */
  MISSING
}
