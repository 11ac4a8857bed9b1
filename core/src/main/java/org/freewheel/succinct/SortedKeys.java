package org.freewheel.succinct;

import java.io.IOException;
import java.util.function.LongConsumer;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * Sorted keys in Elias and Fano's manner: a directory on the high bits, about 4 keys a bucket, and
 * the low bits packed. m keys below u take m (log2(u/m) + 10) bits or so. A rank is one directory
 * load and a search of one bucket.
 */
public final class SortedKeys {
  private static final int KEYS_PER_BUCKET = 4;

  private final int lowBits;
  private final int[] directory;
  private final PackedArray lows;

  private SortedKeys(int lowBits, int[] directory, PackedArray lows) {
    this.lowBits = lowBits;
    this.directory = directory;
    this.lows = lows;
  }

  public int size() {
    return (int) lows.size();
  }

  /** The number of keys below {@code key}, which may be as large as the universe. */
  public int rank(long key) {
    int bucket = bucket(key);
    return lows.lowerBound(directory[bucket], directory[bucket + 1], low(key));
  }

  /** The key with this rank, in logarithmic time. */
  public long get(int rank) {
    return getFromBuckets(rank, 0, directory.length - 1);
  }

  /** The key with this rank, found sooner by knowing bounds on it. */
  public long get(int rank, long atLeast, long atMost) {
    return getFromBuckets(rank, bucket(atLeast), bucket(atMost) + 1);
  }

  public void forEach(LongConsumer action) {
    for (int bucket = 0; bucket + 1 < directory.length; bucket++) {
      for (int rank = directory[bucket]; rank < directory[bucket + 1]; rank++) {
        action.accept(((long) bucket << lowBits) | lows.get(rank));
      }
    }
  }

  int bucket(long key) {
    return (int) (key >>> lowBits);
  }

  int bucketStart(int bucket) {
    return directory[bucket];
  }

  long low(long key) {
    return key & Bits.mask(lowBits);
  }

  PackedArray lows() {
    return lows;
  }

  private long getFromBuckets(int rank, int from, int to) {
    int low = from;
    int high = to;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (directory[middle] <= rank) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (long) low << lowBits | lows.get(rank);
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeInt(lowBits);
    out.writeInts(directory);
    lows.write(out);
  }

  public static SortedKeys read(BinaryInput in) throws IOException {
    return new SortedKeys(in.readInt(), in.readInts(), PackedArray.read(in));
  }

  /** Takes exactly the announced number of keys, in order. Keys may repeat. */
  public static final class Builder {
    private final SortedKeys keys;
    private int added;
    private long last;

    /** For keys below {@code universe}, which is at most 2^62. */
    public Builder(int size, long universe) {
      // The factor of 3/2 rounds to the nearest power of two.
      int spacingBits = Bits.width(universe / Math.max(size, 1) / 2 * 3 / 2);
      int lowBits = Math.min(spacingBits + Bits.width(KEYS_PER_BUCKET - 1), 62);
      int[] directory = new int[Math.toIntExact((universe >>> lowBits) + 2)];
      keys = new SortedKeys(lowBits, directory, new PackedArray(size, Bits.mask(lowBits)));
    }

    public void add(long key) {
      if (key < last) {
        throw new IllegalArgumentException(key + " follows " + last);
      }
      last = key;
      keys.directory[keys.bucket(key) + 1]++;
      keys.lows.initialize(added++, keys.low(key));
    }

    public SortedKeys build() {
      if (added != keys.size()) {
        throw new IllegalStateException(added + " keys added, " + keys.size() + " announced");
      }
      for (int bucket = 1; bucket < keys.directory.length; bucket++) {
        keys.directory[bucket] += keys.directory[bucket - 1];
      }
      return keys;
    }
  }
}
