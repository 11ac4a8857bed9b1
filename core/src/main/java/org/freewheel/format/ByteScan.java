package org.freewheel.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Finds the end of a run of bytes, eight at a time. Each method needs a line feed at or after
 * {@code from} with seven more bytes of array behind it, and so needs no other bound.
 *
 * <p>Each sum below sets the high bit of the bytes that reach a threshold. A carry can spoil only
 * the bytes after one that ends the run.
 */
final class ByteScan {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  private ByteScan() {}

  static int lineFeed(byte[] text, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) WORDS.get(text, at) ^ (ONES * '\n');
      long stops = (word - ONES) & ~word & HIGH_BITS;
      if (stops != 0) {
        return at + first(stops);
      }
    }
  }

  /** The first byte that is not in A to Z or a to z. */
  static int endOfLetters(byte[] text, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long stops = outside((long) WORDS.get(text, at) | (ONES * 0x20), 'a', 'z');
      if (stops != 0) {
        return at + first(stops);
      }
    }
  }

  /** The first byte that is not visible ASCII. */
  static int endOfVisible(byte[] text, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long stops = outside((long) WORDS.get(text, at), '!', '~');
      if (stops != 0) {
        return at + first(stops);
      }
    }
  }

  /** The first space, tab, carriage return or line feed. */
  static int endOfWord(byte[] text, int from) {
    int at = endOfVisible(text, from);
    while (!isSpace(text[at])) {
      at = endOfVisible(text, at + 1);
    }
    return at;
  }

  static boolean isSpace(byte value) {
    return value == ' ' || value == '\n' || value == '\t' || value == '\r';
  }

  private static long outside(long word, int least, int most) {
    return (~(word + ONES * (0x80 - least)) | (word + ONES * (0x7F - most)) | word) & HIGH_BITS;
  }

  private static int first(long stops) {
    return Long.numberOfTrailingZeros(stops) >>> 3;
  }
}
