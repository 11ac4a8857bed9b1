package org.freewheel.succinct;

/**
 * Tells with one load that a short range holds none of some sparse keys, at a byte a key. It never
 * errs that way, but lets some empty ranges through.
 *
 * <p>Keys fall into blocks, and 64 neighbouring blocks are the bits of one word. Those words are
 * hashed, rotated and laid on top of each other, as in a Bloom filter.
 */
public final class RangeFilter {
  private static final int KEYS_PER_WORD = 8;
  private static final int BLOCK_BITS = 7;
  private static final int WORD_BITS = BLOCK_BITS + 6;

  private final long[] words;

  public RangeFilter(SortedKeys keys) {
    words = new long[keys.size() / KEYS_PER_WORD + 1];
    keys.forEach(key -> words[word(key)] |= Long.rotateLeft(1L << (key >>> BLOCK_BITS), turn(key)));
  }

  /** Where to look for a range that starts at this key. */
  public int word(long key) {
    return (int) (((hash(key) >>> 32) * words.length) >>> 32);
  }

  /** Loads the first {@code count} listed words, for {@link Prefetch}. */
  public long touch(int[] listed, int count) {
    return Prefetch.touch(words, Long.SIZE, listed, count);
  }

  /** 0 if no key lies in {@code [first, last]}, else mostly 1; a number, so as not to branch. */
  public int mayHold(int word, long first, long last) {
    long blocks = (-1L << (first >>> BLOCK_BITS)) & (-1L >>> ~(last >>> BLOCK_BITS));
    long evidence =
        (words[word] & Long.rotateLeft(blocks, turn(first))) | ((first ^ last) >>> WORD_BITS);
    return (int) ((evidence | -evidence) >>> 63);
  }

  private static int turn(long key) {
    return (int) (hash(key) >>> 26);
  }

  private static long hash(long key) {
    return (key >>> WORD_BITS) * 0x9E3779B97F4A7C15L;
  }
}
