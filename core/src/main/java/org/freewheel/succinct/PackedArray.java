package org.freewheel.succinct;

import java.io.IOException;
import java.util.function.IntToLongFunction;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/** Numbers from 0 to a known maximum, each in just the bits that the maximum needs. */
public final class PackedArray {
  private final long size;
  private final int width;
  private final long mask;
  private final long[] words;

  /** All zeros. */
  public PackedArray(long size, long maximum) {
    this(size, Bits.width(maximum), Bits.allocate(size * Bits.width(maximum)));
  }

  private PackedArray(long size, int width, long[] words) {
    this.size = size;
    this.width = width;
    this.mask = Bits.mask(width);
    this.words = words;
  }

  public static PackedArray of(int size, IntToLongFunction values) {
    long maximum = 0;
    for (int i = 0; i < size; i++) {
      maximum = Math.max(maximum, values.applyAsLong(i));
    }
    PackedArray array = new PackedArray(size, maximum);
    for (int i = 0; i < size; i++) {
      array.initialize(i, values.applyAsLong(i));
    }
    return array;
  }

  public long size() {
    return size;
  }

  public long get(long index) {
    return Bits.window(words, index * width) & mask;
  }

  /** Loads the memory of the first {@code count} listed entries, for {@link Prefetch}. */
  public long touch(int[] entries, int count) {
    return Prefetch.touch(words, width, entries, count);
  }

  /** Sets an entry that is still zero. Not safe for concurrent use. */
  public void initialize(long index, long value) {
    if ((value & ~mask) != 0) {
      throw new IllegalArgumentException(value + " does not fit in " + width + " bits");
    }
    Bits.or(words, index * width, value);
  }

  /** The first index in a sorted range whose entry is at least {@code value}, else {@code to}. */
  public int lowerBound(int from, int to, long value) {
    int low = from;
    int high = to;
    // Ranges are mostly a few entries long, where a scan beats halving.
    while (high - low > 8) {
      int middle = (low + high) >>> 1;
      if (get(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (low < high && get(low) < value) {
      low++;
    }
    return low;
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeLong(size);
    out.writeInt(width);
    out.writeLongs(words);
  }

  public static PackedArray read(BinaryInput in) throws IOException {
    return new PackedArray(in.readLong(), in.readInt(), in.readLongs());
  }
}
