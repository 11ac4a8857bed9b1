package org.freewheel.succinct;

/** Bit fields in arrays of words, lowest bit first. One array holds up to 2^37 bits, or 16 GiB. */
public final class Bits {
  private Bits() {}

  /** Zeroed words for this many bits, and a spare one so that reading never needs a branch. */
  public static long[] allocate(long bits) {
    return new long[Math.toIntExact((bits >>> 6) + 2)];
  }

  /** The 64 bits that start at {@code offset}. */
  public static long window(long[] words, long offset) {
    int word = (int) (offset >>> 6);
    int shift = (int) offset;
    return (words[word] >>> shift) | (words[word + 1] << 1 << ~shift);
  }

  /** Stores {@code value} at {@code offset}, where the bits must still be zero. */
  public static void or(long[] words, long offset, long value) {
    int word = (int) (offset >>> 6);
    int shift = (int) offset;
    words[word] |= value << shift;
    words[word + 1] |= value >>> 1 >>> ~shift;
  }

  public static boolean get(long[] words, long bit) {
    return (words[(int) (bit >>> 6)] >>> bit & 1) != 0;
  }

  public static void set(long[] words, long bit) {
    words[(int) (bit >>> 6)] |= 1L << bit;
  }

  /** The lowest {@code width} bits, for a width from 0 to 63. */
  public static long mask(int width) {
    return (1L << width) - 1;
  }

  /** The bits needed to write {@code value}. */
  public static int width(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
