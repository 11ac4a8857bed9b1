package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongComparators;
import java.util.function.LongConsumer;

/**
 * Every jump that deletions make on one contig, alone or one right after another, each by the
 * fewest deletions. Jumps are numbered by descending start, and then by descending end.
 */
final class DeletionChains {
  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList ends = new LongArrayList();
  private final IntArrayList firstEdits = new IntArrayList();
  private final IntArrayList deletionCounts = new IntArrayList();

  int size() {
    return starts.size();
  }

  long start(int jump) {
    return starts.getLong(jump);
  }

  long end(int jump) {
    return ends.getLong(jump);
  }

  int firstEdit(int jump) {
    return firstEdits.getInt(jump);
  }

  /** The first jump that starts at or before this point. */
  int firstFrom(long start) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) > start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  boolean startsAt(int jump, long start) {
    return jump < size() && start(jump) == start;
  }

  /** Closes the deletions among sorted alleles, calling {@code onStep} with each step's start. */
  static DeletionChains of(Alleles alleles, Edits.Builder edits, LongConsumer onStep) {
    DeletionChains chains = new DeletionChains();
    // For each end, the best way there from the current start: deletions, then the first edit.
    Long2LongMap ways = new Long2LongRBTreeMap(LongComparators.OPPOSITE_COMPARATOR);
    for (int allele = alleles.size() - 1; allele >= 0; allele--) {
      long start = alleles.start(allele);
      int edit = alleles.edit(allele);
      if (edits.added(edit) == 0) {
        long end = start + edits.removed(edit);
        ways.mergeLong(end, way(1, edit), Math::min);
        for (int next = chains.firstFrom(end); chains.startsAt(next, end); next++) {
          onStep.accept(start);
          int deletions = chains.deletionCounts.getInt(next) + 1;
          ways.mergeLong(chains.end(next), way(deletions, edit), Math::min);
        }
      }
      if (!ways.isEmpty() && (allele == 0 || alleles.start(allele - 1) != start)) {
        ways.long2LongEntrySet().forEach(way -> chains.add(start, way));
        ways.clear();
      }
    }
    return chains;
  }

  private static long way(int deletions, int firstEdit) {
    return ((long) deletions << Integer.SIZE) | firstEdit;
  }

  private void add(long start, Long2LongMap.Entry way) {
    starts.add(start);
    ends.add(way.getLongKey());
    deletionCounts.add((int) (way.getLongValue() >>> Integer.SIZE));
    firstEdits.add((int) way.getLongValue());
  }
}
