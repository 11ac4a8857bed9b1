package org.freewheel.base;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A reusable buffer of UTF-8 text, for loops that must not allocate. */
public final class Bytes {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;
  private static final int MAX_DIGITS = 20;

  private byte[] array = new byte[32];
  private int length;

  /** The backing array, valid up to {@link #length()} and until the next append. */
  public byte[] array() {
    return array;
  }

  public int length() {
    return length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public Bytes clear() {
    return truncate(0);
  }

  public Bytes truncate(int newLength) {
    length = newLength;
    return this;
  }

  /** Appends one byte or ASCII character. */
  public Bytes appendByte(int value) {
    reserve(1);
    array[length++] = (byte) value;
    return this;
  }

  public Bytes append(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, array, length, to - from);
    length += to - from;
    return this;
  }

  public Bytes append(byte[] source) {
    return append(source, 0, source.length);
  }

  public Bytes append(Bytes source) {
    return append(source.array, 0, source.length);
  }

  public Bytes append(String text) {
    return append(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Appends a number that is not negative, in decimal. */
  public Bytes appendNumber(long value) {
    reserve(MAX_DIGITS);
    int digits = 1;
    for (long bound = 10; digits < MAX_DIGITS - 1 && value >= bound; bound *= 10) {
      digits++;
    }
    long rest = value;
    for (int i = length + digits - 1; i >= length; i--) {
      array[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
    return this;
  }

  public byte[] toArray() {
    return Arrays.copyOf(array, length);
  }

  @Override
  public String toString() {
    return new String(array, 0, length, StandardCharsets.UTF_8);
  }

  private void reserve(int extra) {
    if (extra > array.length - length) {
      int needed = Math.addExact(length, extra);
      array = Arrays.copyOf(array, (int) Math.max(needed, Math.min(2L * length, MAX_ARRAY)));
    }
  }
}
