package org.freewheel.search;

import java.util.Arrays;
import org.freewheel.base.Bytes;

/** Reads that are searched together, as UTF-8 text in one reusable buffer. */
public final class ReadBatch {
  // Enough reads for their cache misses to overlap, few enough for their state to stay in cache.
  private static final int FULL_READS = 512;
  private static final int FULL_BYTES = 1 << 20;

  private final Bytes text = new Bytes();
  private int[] bounds = new int[2 * FULL_READS + 1];
  private int size;

  public void clear() {
    text.clear();
    size = 0;
  }

  public void add(byte[] name, int nameFrom, int nameTo, byte[] sequence, int from, int to) {
    if (2 * size + 2 >= bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size + 1] = text.append(name, nameFrom, nameTo).length();
    bounds[2 * size + 2] = text.append(sequence, from, to).length();
    size++;
  }

  public void add(byte[] name, byte[] sequence) {
    add(name, 0, name.length, sequence, 0, sequence.length);
  }

  public int size() {
    return size;
  }

  /** Whether more reads would no longer make the search faster. More may be added all the same. */
  public boolean isFull() {
    return size >= FULL_READS || text.length() >= FULL_BYTES;
  }

  /** The array that the four offsets below point into. */
  public byte[] text() {
    return text.array();
  }

  public int nameStart(int read) {
    return bounds[2 * read];
  }

  public int nameEnd(int read) {
    return bounds[2 * read + 1];
  }

  public int sequenceStart(int read) {
    return bounds[2 * read + 1];
  }

  public int sequenceEnd(int read) {
    return bounds[2 * read + 2];
  }
}
