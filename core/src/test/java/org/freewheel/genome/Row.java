package org.freewheel.genome;

/** A copy of a location, and the strand on which it was found. */
record Row(
    boolean reverse,
    String target,
    long targetLength,
    long start,
    long end,
    String alleles,
    String reference) {
  static Row of(boolean reverse, Location at) {
    String reference =
        at.referenceName.isEmpty()
            ? ""
            : at.referenceName + ":" + at.referenceStart + "-" + at.referenceEnd;
    return new Row(
        reverse,
        at.target.toString(),
        at.targetLength,
        at.start,
        at.end,
        at.alleles.toString(),
        reference);
  }

  /** Such as {@code + chr1 4-9 6:A>C}. */
  @Override
  public String toString() {
    return "%s %s %d-%d %s%s"
        .formatted(reverse ? "-" : "+", target, start, end, alleles, reference)
        .trim();
  }
}
