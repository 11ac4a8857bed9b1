package org.freewheel.succinct;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongPredicate;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * Immutable bits with rank in constant time, and select in constant time unless the ones are far
 * apart (then logarithmic in the gap). The directories add at most 19% and are not stored.
 */
public final class BitVector {
  private static final int BLOCK_WORDS = 8;
  private static final int ONES_PER_SAMPLE = 512;

  private final long[] words;
  private final long size;
  private final long[] onesBeforeBlock;
  private final int[] blockOfSample;

  /** Takes over words from {@link Bits#allocate}, in which no bit from {@code size} on is set. */
  public BitVector(long[] words, long size) {
    this.words = words;
    this.size = size;
    int blocks = (words.length + BLOCK_WORDS - 1) / BLOCK_WORDS;
    onesBeforeBlock = new long[blocks + 1];
    long ones = 0;
    for (int word = 0; word < words.length; word++) {
      ones += Long.bitCount(words[word]);
      onesBeforeBlock[word / BLOCK_WORDS + 1] = ones;
    }
    blockOfSample = new int[(int) (ones / ONES_PER_SAMPLE) + 2];
    int block = 0;
    for (int sample = 0; sample < blockOfSample.length; sample++) {
      while (block + 1 < blocks && onesBeforeBlock[block + 1] <= (long) sample * ONES_PER_SAMPLE) {
        block++;
      }
      blockOfSample[sample] = block;
    }
  }

  public static BitVector of(long size, LongPredicate isOne) {
    long[] words = Bits.allocate(size);
    for (long bit = 0; bit < size; bit++) {
      if (isOne.test(bit)) {
        Bits.set(words, bit);
      }
    }
    return new BitVector(words, size);
  }

  public static BitVector allOnes(long size) {
    long[] words = Bits.allocate(size);
    Arrays.fill(words, 0, (int) (size >>> 6), -1L);
    words[(int) (size >>> 6)] = Bits.mask((int) (size & 63));
    return new BitVector(words, size);
  }

  public long size() {
    return size;
  }

  public long ones() {
    return onesBeforeBlock[onesBeforeBlock.length - 1];
  }

  /** The bit at {@code index}; false at {@code size()}. */
  public boolean get(long index) {
    return Bits.get(words, index);
  }

  /** Loads the memory of the first {@code count} listed entries, for {@link Prefetch}. */
  public long touch(int[] entries, int count) {
    return Prefetch.touch(words, 1, entries, count);
  }

  /** The 64 bits from {@code index} on, zero past the end. */
  public long window(long index) {
    return Bits.window(words, index);
  }

  /** The number of ones before {@code index}, which may be {@code size()}. */
  public long rank(long index) {
    int last = (int) (index >>> 6);
    long ones = onesBeforeBlock[last / BLOCK_WORDS];
    for (int word = last - last % BLOCK_WORDS; word < last; word++) {
      ones += Long.bitCount(words[word]);
    }
    return ones + Long.bitCount(words[last] & Bits.mask((int) (index & 63)));
  }

  /** The index of the one that has {@code rank} ones before it. */
  public long select(long rank) {
    int sample = (int) (rank / ONES_PER_SAMPLE);
    int low = blockOfSample[sample];
    int high = blockOfSample[sample + 1];
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (onesBeforeBlock[middle] <= rank) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    long skip = rank - onesBeforeBlock[low];
    int word = low * BLOCK_WORDS;
    while (skip >= Long.bitCount(words[word])) {
      skip -= Long.bitCount(words[word++]);
    }
    long bits = words[word];
    for (; skip > 0; skip--) {
      bits &= bits - 1;
    }
    return (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  /** The first one at or after {@code index}, or {@code size()} if there is none. */
  public long nextOne(long index) {
    long near = window(index);
    if (near != 0) {
      return index + Long.numberOfTrailingZeros(near);
    }
    long rank = rank(index);
    return rank == ones() ? size : select(rank);
  }

  /** A vector of all zeros or all ones is written without its words. */
  public void write(BinaryOutput out) throws IOException {
    out.writeLong(size);
    out.writeLong(ones());
    if (ones() != 0 && ones() != size) {
      out.writeLongs(words);
    }
  }

  public static BitVector read(BinaryInput in) throws IOException {
    long size = in.readLong();
    long ones = in.readLong();
    if (ones == size) {
      return allOnes(size);
    }
    return new BitVector(ones == 0 ? Bits.allocate(size) : in.readLongs(), size);
  }
}
