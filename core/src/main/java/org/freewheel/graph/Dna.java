package org.freewheel.graph;

import java.util.Arrays;

/**
 * Bases as the codes 0 to 3 for A, C, G, T. A word packs 32 of them, the first in the lowest bits,
 * so packed strings of one length compare as numbers in colexicographic order.
 */
public final class Dna {
  /** The code of every letter but A, C, G, T and U. */
  public static final int OTHER = 4;

  public static final int BASES_PER_WORD = 32;

  private static final byte[] CODES = codes();

  private Dna() {}

  public static int code(byte letter) {
    return CODES[letter & 0xFF];
  }

  public static char letter(int code) {
    return "ACGT".charAt(code);
  }

  public static long reverseComplement(long word) {
    long bytes = Long.reverseBytes(~word);
    long nibbles = (bytes >>> 4 & 0x0F0F0F0F0F0F0F0FL) | (bytes & 0x0F0F0F0F0F0F0F0FL) << 4;
    return (nibbles >>> 2 & 0x3333333333333333L) | (nibbles & 0x3333333333333333L) << 2;
  }

  private static byte[] codes() {
    byte[] codes = new byte[256];
    Arrays.fill(codes, (byte) OTHER);
    String[] spellings = {"Aa", "Cc", "Gg", "TtUu"};
    for (byte code = 0; code < spellings.length; code++) {
      for (int i = 0; i < spellings[code].length(); i++) {
        codes[spellings[code].charAt(i)] = code;
      }
    }
    return codes;
  }
}
