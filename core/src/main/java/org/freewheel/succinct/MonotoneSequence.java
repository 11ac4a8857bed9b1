package org.freewheel.succinct;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * Ints from 0 up that never decrease, read in constant time. Sixteen of them take one word when no
 * step is above 3: the first value, then 2 bits a step. Any other block spills, at the bits that
 * its span needs, so m values up to n take O(m + n) bits.
 */
public final class MonotoneSequence {
  private static final int BLOCK = 16;
  private static final int WIDTH_BITS = 5;
  private static final int HIGH_STEP_BITS = 0xAAAAAAAA;

  private final int size;
  private final long[] blocks;
  private final long[] spill;

  private MonotoneSequence(int size, long[] blocks, long[] spill) {
    this.size = size;
    this.blocks = blocks;
    this.spill = spill;
  }

  public static MonotoneSequence of(int[] values) {
    Builder builder = new Builder(values.length);
    for (int value : values) {
      builder.add(value);
    }
    return builder.build();
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    long block = blocks[index >>> 4];
    int slot = index & (BLOCK - 1);
    if (block < 0) {
      return spilled(~block, slot);
    }
    int steps = (int) block & ((1 << (2 * slot)) - 1);
    return (int) (block >>> 32)
        + Integer.bitCount(steps)
        + Integer.bitCount(steps & HIGH_STEP_BITS);
  }

  /** Loads the memory of the first {@code count} listed entries, for {@link Prefetch}. */
  public long touch(int[] entries, int count) {
    return Prefetch.touch(blocks, Long.SIZE / BLOCK, entries, count);
  }

  private int spilled(long pointer, int slot) {
    int width = (int) (pointer & Bits.mask(WIDTH_BITS));
    long offset = pointer >>> WIDTH_BITS;
    long rise = Bits.window(spill, offset + Integer.SIZE + (long) slot * width) & Bits.mask(width);
    return (int) Bits.window(spill, offset) + (int) rise;
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeInt(size);
    out.writeLongs(blocks);
    out.writeLongs(spill);
  }

  public static MonotoneSequence read(BinaryInput in) throws IOException {
    return new MonotoneSequence(in.readInt(), in.readLongs(), in.readLongs());
  }

  /** Takes exactly the announced number of values, in order. */
  public static final class Builder {
    private final int size;
    private final long[] blocks;
    private final int[] pending = new int[BLOCK];
    private long[] spill = Bits.allocate(0);
    private long spillBits;
    private int added;
    private int last;

    public Builder(int size) {
      this.size = size;
      this.blocks = new long[size / BLOCK + 1];
    }

    public void add(int value) {
      if (value < last) {
        throw new IllegalArgumentException(value + " follows " + last);
      }
      last = value;
      int slot = added % BLOCK;
      pending[slot] = value;
      if (slot == BLOCK - 1 || added == size - 1) {
        Arrays.fill(pending, slot, BLOCK, value);
        blocks[added / BLOCK] = encodePending();
      }
      added++;
    }

    public MonotoneSequence build() {
      if (added != size) {
        throw new IllegalStateException(added + " values added, " + size + " announced");
      }
      return new MonotoneSequence(size, blocks, Arrays.copyOf(spill, spillWords()));
    }

    private long encodePending() {
      long block = (long) pending[0] << 32;
      for (int slot = 1; slot < BLOCK; slot++) {
        long step = (long) pending[slot] - pending[slot - 1];
        if (step > 3) {
          return ~spillPending();
        }
        block |= step << (2 * (slot - 1));
      }
      return block;
    }

    private long spillPending() {
      int width = Bits.width((long) pending[BLOCK - 1] - pending[0]);
      long offset = spillBits;
      spillBits += Integer.SIZE + (long) BLOCK * width;
      spill = LongArrays.grow(spill, spillWords());
      Bits.or(spill, offset, pending[0]);
      for (int slot = 1; slot < BLOCK; slot++) {
        long rise = (long) pending[slot] - pending[0];
        Bits.or(spill, offset + Integer.SIZE + (long) slot * width, rise);
      }
      return offset << WIDTH_BITS | width;
    }

    private int spillWords() {
      return (int) (spillBits >>> 6) + 2;
    }
  }
}
