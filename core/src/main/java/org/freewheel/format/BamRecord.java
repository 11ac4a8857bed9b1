package org.freewheel.format;

import java.nio.ByteBuffer;

/**
 * The layout of a BAM record (SAM specification, section 4.2), for a little-endian buffer in which
 * one starts {@code at} some offset.
 */
public final class BamRecord {
  /** The bytes before the name, those of the record's size included. */
  public static final int FIXED_BYTES = 36;

  private BamRecord() {}

  /** Whether the fixed fields agree with each other. */
  public static boolean isConsistent(ByteBuffer bam, int at) {
    long length = length(bam, at);
    long needed = basesOffset(bam, at) + (length + 1) / 2 + length;
    boolean hasPlaces =
        bam.getInt(at + 4) >= -1
            && bam.getInt(at + 8) >= -1
            && bam.getInt(at + 24) >= -1
            && bam.getInt(at + 28) >= -1;
    return hasPlaces && nameLength(bam, at) >= 0 && length >= 0 && needed <= size(bam, at);
  }

  /** Whether the name is visible text with a zero behind it. */
  public static boolean hasName(ByteBuffer bam, int at) {
    int end = at + FIXED_BYTES + nameLength(bam, at);
    for (int i = at + FIXED_BYTES; i < end; i++) {
      if ((bam.get(i) & 0xFF) < ' ') {
        return false;
      }
    }
    return bam.get(end) == 0;
  }

  /** The distance to the next record. */
  public static long size(ByteBuffer bam, int at) {
    return (long) Integer.BYTES + bam.getInt(at);
  }

  public static int nameLength(ByteBuffer bam, int at) {
    return (bam.get(at + 12) & 0xFF) - 1;
  }

  static int flags(ByteBuffer bam, int at) {
    return bam.getChar(at + 18);
  }

  static int length(ByteBuffer bam, int at) {
    return bam.getInt(at + 20);
  }

  static int basesOffset(ByteBuffer bam, int at) {
    int cigarOperations = bam.getChar(at + 16);
    return FIXED_BYTES + nameLength(bam, at) + 1 + Integer.BYTES * cigarOperations;
  }
}
