package org.freewheel.graph;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.Bits;

/** A growing text at 2 bits a base, read 32 bases at a time in either direction. */
public final class PackedBases {
  // Zero words on both sides let a read run over either end without a branch.
  private static final int FRONT_BITS = Long.SIZE;
  private static final int SPARE_WORDS = 3;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private long[] words;
  private long length;

  public PackedBases() {
    this(0, new long[SPARE_WORDS]);
  }

  private PackedBases(long length, long[] words) {
    this.length = length;
    this.words = words;
  }

  public long length() {
    return length;
  }

  public int base(long position) {
    return (int) (words[(int) (position >>> 5) + 1] >>> (2 * position)) & 3;
  }

  /** Loads the memory of a base, for a prefetch. */
  public long touch(long position) {
    return words[(int) (position >> 5) + 1];
  }

  /** The 32 bases that start at {@code position}. */
  public long wordFrom(long position) {
    return Bits.window(words, FRONT_BITS + 2 * position);
  }

  /** The 32 bases that end just before {@code position}. */
  public long wordBefore(long position) {
    return Bits.window(words, 2 * position);
  }

  /** The {@code count} bases, at most 31, that start at {@code position}. */
  public long bases(long position, int count) {
    return wordFrom(position) & Bits.mask(2 * count);
  }

  /** How many bases from the two positions on are equal, up to {@code limit}. */
  public int commonPrefix(long position, PackedBases other, long otherPosition, int limit) {
    for (int done = 0; done < limit; done += Dna.BASES_PER_WORD) {
      long difference = wordFrom(position + done) ^ other.wordFrom(otherPosition + done);
      if (difference != 0) {
        return Math.min(limit, done + Long.numberOfTrailingZeros(difference) / 2);
      }
    }
    return limit;
  }

  /** How many bases before the two positions are equal, up to {@code limit}. */
  public int commonSuffix(long position, PackedBases other, long otherPosition, int limit) {
    for (int done = 0; done < limit; done += Dna.BASES_PER_WORD) {
      long difference = wordBefore(position - done) ^ other.wordBefore(otherPosition - done);
      if (difference != 0) {
        return Math.min(limit, done + Long.numberOfLeadingZeros(difference) / 2);
      }
    }
    return limit;
  }

  /** Appends the first {@code count} bases of {@code word}, from 1 to 32. */
  public void append(long word, int count) {
    long offset = FRONT_BITS + 2 * length;
    length += count;
    if (usedWords() > words.length) {
      words = LongArrays.grow(words, usedWords());
    }
    Bits.or(words, offset, word & -1L >>> (-2 * count));
  }

  /** Appends letters, eight at a time, unless one of them is not A, C, G, T or U. */
  public boolean appendIfAllBases(byte[] letters, int from, int to) {
    long oldLength = length;
    long wrongBits = 0;
    int next = from;
    while (to - next >= Long.BYTES) {
      long word = 0;
      int count = 0;
      for (; count < Dna.BASES_PER_WORD && to - next >= Long.BYTES; next += Long.BYTES) {
        // Bits 1 and 2 of a letter tell the bases apart, and fix what its other bits must be.
        long eight = (long) EIGHT_BYTES.get(letters, next);
        long isT = (eight >>> 2) & ~(eight >>> 1) & EACH_BYTE;
        long expected = ('A' * EACH_BYTE) ^ (isT * 0x11);
        wrongBits |= (eight ^ expected) & ~(0x26 * EACH_BYTE) & ~isT;
        long codes = ((eight >>> 1) & (3 * EACH_BYTE)) ^ ((eight >>> 2) & EACH_BYTE);
        codes = (codes | (codes >>> 6)) & 0x000F000F000F000FL;
        codes = (codes | (codes >>> 12)) & 0x000000FF000000FFL;
        word |= ((codes | (codes >>> 24)) & 0xFFFF) << (2 * count);
        count += Long.BYTES;
      }
      append(word, count);
    }
    if (next < to) {
      long word = 0;
      for (int i = next; i < to; i++) {
        long code = Dna.code(letters[i]);
        wrongBits |= code & Dna.OTHER;
        word |= code << (2 * (i - next));
      }
      append(word, to - next);
    }
    if (wrongBits != 0) {
      truncate(oldLength);
    }
    return wrongBits == 0;
  }

  public void truncate(long newLength) {
    int lastWord = (int) (newLength >>> 5) + 1;
    words[lastWord] &= Bits.mask(2 * (int) (newLength & 31));
    Arrays.fill(words, lastWord + 1, usedWords(), 0);
    length = newLength;
  }

  void trim() {
    words = LongArrays.trim(words, usedWords());
  }

  void write(BinaryOutput out) throws IOException {
    out.writeLong(length);
    out.writeLongs(words);
  }

  static PackedBases read(BinaryInput in) throws IOException {
    return new PackedBases(in.readLong(), in.readLongs());
  }

  private int usedWords() {
    return Math.toIntExact((length >>> 5) + SPARE_WORDS);
  }
}
