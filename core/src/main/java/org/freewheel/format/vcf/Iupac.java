package org.freewheel.format.vcf;

/** The IUPAC nucleotide codes, as sets of bases: bit 0 for A, then C, G and T. */
public final class Iupac {
  /** The set that N stands for. */
  public static final int ANY = 15;

  private static final String LETTERS = "-ACMGRSVTWYHKDBN";
  private static final byte[] SETS = sets();

  private Iupac() {}

  /** The bases that a letter of either case stands for; none if it is not a code. */
  public static int bases(byte letter) {
    return SETS[letter & 0xFF];
  }

  public static char letter(int bases) {
    return LETTERS.charAt(bases);
  }

  private static byte[] sets() {
    byte[] sets = new byte[256];
    for (byte set = 1; set <= ANY; set++) {
      sets[letter(set)] = set;
      sets[Character.toLowerCase(letter(set))] = set;
    }
    sets['U'] = sets['T'];
    sets['u'] = sets['T'];
    return sets;
  }
}
