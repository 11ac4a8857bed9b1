package org.freewheel.genome;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The alleles of one contig, a long each: the start of the trimmed span, then the edit. */
final class Alleles {
  // The labels of 2^28 distinct edits would not fit their 2 GB.
  private static final int EDIT_BITS = 28;

  static final long MAX_START = (Long.MAX_VALUE >>> EDIT_BITS) - 1;

  private final LongArrayList keys = new LongArrayList();

  int size() {
    return keys.size();
  }

  void add(long start, int edit) {
    keys.add(key(start, edit));
  }

  long start(int allele) {
    return keys.getLong(allele) >>> EDIT_BITS;
  }

  int edit(int allele) {
    return (int) keys.getLong(allele) & ((1 << EDIT_BITS) - 1);
  }

  /** Gives the edits their new numbers, and sorts by start and edit. */
  void sort(int[] newNumbers) {
    for (int allele = 0; allele < size(); allele++) {
      keys.set(allele, key(start(allele), newNumbers[edit(allele)]));
    }
    Arrays.sort(keys.elements(), 0, size());
  }

  /** Of sorted, distinct alleles, the first that starts at or after this point. */
  int firstFrom(long start) {
    int found = Arrays.binarySearch(keys.elements(), 0, size(), key(start, 0));
    return found >= 0 ? found : ~found;
  }

  boolean startsAt(int allele, long start) {
    return allele < size() && start(allele) == start;
  }

  private static long key(long start, int edit) {
    return (start << EDIT_BITS) | edit;
  }
}
