package org.freewheel.succinct;

/**
 * Tells with one load that a short range holds none of some sparse keys, at a byte a key. It never
 * errs that way, but lets some empty ranges through.
 *
 * <p>Keys fall into blocks, and 64 neighbouring blocks are the bits of one word. Those words are
 * hashed, and each is laid on the others in three rotations, as in a Bloom filter.
 */
public final class RangeFilter {
  private static final int KEYS_PER_WORD = 8;
  private static final int BLOCK_BITS = 7;
  private static final int WORD_BITS = BLOCK_BITS + 6;

  private final long[] words;

  public RangeFilter(SortedKeys keys) {
    words = new long[keys.size() / KEYS_PER_WORD + 1];
    keys.forEach(this::add);
  }

  private void add(long key) {
    int turns = turns(key);
    long rotations = 1L << turns | 1L << (turns >>> 6) | 1L << (turns >>> 12);
    words[word(key)] |= Long.rotateLeft(rotations, (int) (key >>> BLOCK_BITS));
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
    int turns = turns(first);
    long held =
        Long.rotateRight(words[word], turns)
            & Long.rotateRight(words[word], turns >>> 6)
            & Long.rotateRight(words[word], turns >>> 12);
    long evidence = (held & blocks) | ((first ^ last) >>> WORD_BITS);
    return (int) ((evidence | -evidence) >>> 63);
  }

  /** The three rotations, in six bits each. */
  private static int turns(long key) {
    return (int) (hash(key) >>> 14);
  }

  private static long hash(long key) {
    return (key >>> WORD_BITS) * 0x9E3779B97F4A7C15L;
  }
}
