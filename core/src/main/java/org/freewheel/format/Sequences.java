package org.freewheel.format;

/** What FASTA and FASTQ allow in a sequence: letters, and the marks for gaps and unknown bases. */
final class Sequences {
  private static final String MARKS = "-.*?=";

  private Sequences() {}

  /** The first byte of a {@link LineReader}'s text that is not allowed, or {@code to}. */
  static int endOfRun(byte[] text, int from, int to) {
    int at = ByteScan.endOfLetters(text, from);
    while (at < to && MARKS.indexOf(text[at]) >= 0) {
      at = ByteScan.endOfLetters(text, at + 1);
    }
    return Math.min(at, to);
  }

  static String unexpected(byte value) {
    return "unexpected " + LineReader.describe(value) + " in a sequence";
  }
}
