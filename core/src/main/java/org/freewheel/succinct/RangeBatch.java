package org.freewheel.succinct;

/**
 * Finds many ranges of {@link SortedKeys} at once, several times faster than ranking their ends one
 * by one.
 *
 * <p>A rank is a chain of cache misses. Here each link of the chain is a loop of a few instructions
 * over all ranges, so the processor keeps dozens of misses in flight. The arithmetic runs in loops
 * of its own, without branches that depend on the data.
 */
public final class RangeBatch {
  /** The memory that this many ranges touch stays in the cache from one loop to the next. */
  public static final int CAPACITY = 256;

  private static final int SMALL_SEARCH = 8;

  /** The input: the ranges are {@code [fromKeys[i], toKeys[i])}. */
  public final long[] fromKeys = new long[CAPACITY];

  public final long[] toKeys = new long[CAPACITY];

  /** The output: the ranks of those keys. */
  public final int[] firsts = new int[CAPACITY];

  public final int[] limits = new int[CAPACITY];

  private final int[] bucketEnds = new int[CAPACITY];
  private final int[] sizes = new int[CAPACITY];
  private final int[] probes = new int[CAPACITY];
  private final int[] large = new int[CAPACITY];
  private final int[] wide = new int[CAPACITY];
  private final int[] wideLimits = new int[CAPACITY];
  private final Prefetch prefetch = new Prefetch();

  /** Overwrites the input. */
  public void find(SortedKeys sorted, int count) {
    rank(sorted, fromKeys, firsts, count);
    int wideCount = endNarrowRanges(sorted, count);
    rank(sorted, toKeys, wideLimits, wideCount);
    for (int j = 0; j < wideCount; j++) {
      limits[wide[j]] = wideLimits[j];
    }
  }

  /** Most ranges end within two keys. The ends of the others move to the front of the input. */
  private int endNarrowRanges(SortedKeys sorted, int count) {
    PackedArray lows = sorted.lows();
    int wideCount = 0;
    for (int i = 0; i < count; i++) {
      int first = firsts[i];
      long toKey = toKeys[i];
      long toLow = sorted.low(toKey);
      int holdsOne = ((first - bucketEnds[i]) >> 31) & below(lows, first, toLow);
      int second = first - holdsOne;
      int holdsTwo = ((second - bucketEnds[i]) >> 31) & below(lows, second, toLow);
      int leavesBucket = (sorted.bucket(fromKeys[i]) - sorted.bucket(toKey)) >> 31;
      limits[i] = second;
      wide[wideCount] = i;
      toKeys[wideCount] = toKey;
      wideCount -= holdsTwo | leavesBucket;
    }
    return wideCount;
  }

  private void rank(SortedKeys sorted, long[] keys, int[] ranks, int count) {
    for (int i = 0; i < count; i++) {
      ranks[i] = sorted.bucketStart(sorted.bucket(keys[i]));
    }
    int largeCount = 0;
    for (int i = 0; i < count; i++) {
      bucketEnds[i] = sorted.bucketStart(sorted.bucket(keys[i]) + 1);
      sizes[i] = bucketEnds[i] - ranks[i];
      large[largeCount] = i;
      largeCount += (SMALL_SEARCH - sizes[i]) >>> 31;
    }
    while (largeCount > 0) {
      largeCount = halveLarge(sorted, keys, ranks, largeCount);
    }
    PackedArray lows = sorted.lows();
    for (int i = 0; i < count; i++) {
      probes[i] = ranks[i] + sizes[i];
    }
    prefetch.keep(lows.touch(ranks, count) + lows.touch(probes, count));
    for (int i = 0; i < count; i++) {
      ranks[i] = searchSmall(lows, ranks[i], sizes[i], sorted.low(keys[i]));
    }
  }

  private int halveLarge(SortedKeys sorted, long[] keys, int[] ranks, int count) {
    PackedArray lows = sorted.lows();
    for (int j = 0; j < count; j++) {
      probes[j] = ranks[large[j]] + (sizes[large[j]] >>> 1);
    }
    prefetch.keep(lows.touch(probes, count));
    int stillLarge = 0;
    for (int j = 0; j < count; j++) {
      int i = large[j];
      int half = sizes[i] >>> 1;
      ranks[i] += half & below(lows, probes[j], sorted.low(keys[i]));
      sizes[i] -= half;
      large[stillLarge] = i;
      stillLarge += (SMALL_SEARCH - sizes[i]) >>> 31;
    }
    return stillLarge;
  }

  private static int searchSmall(PackedArray lows, int from, int count, long low) {
    int rank = from;
    int size = count;
    for (int most = SMALL_SEARCH; most > 1; most >>>= 1) {
      int half = size >>> 1;
      rank += half & below(lows, rank + half, low);
      size -= half;
    }
    return rank + (size & below(lows, rank, low));
  }

  /** All ones if the entry is below {@code low}, else zero. */
  private static int below(PackedArray lows, int index, long low) {
    return (int) ((lows.get(index) - low) >> 63);
  }
}
