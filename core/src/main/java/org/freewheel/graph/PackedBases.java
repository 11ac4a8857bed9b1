package org.freewheel.graph;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.Bits;

/** A growing text at 2 bits a base, read 32 bases at a time in either direction. */
public final class PackedBases {
  // Zero words on both sides let a read run over either end without a branch.
  private static final int FRONT_BITS = Long.SIZE;
  private static final int SPARE_WORDS = 3;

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
