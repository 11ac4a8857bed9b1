package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.SortedKeys;

/**
 * The stretches of the reference that a link can skip, by start and then length. Each names the
 * first of the fewest deletions that do so; the rest are those of the jump that remains.
 */
record Jumps(SortedKeys starts, PackedArray lengths, PackedArray firstEdits) {
  int firstEdit(long from, long to) {
    int jump = lengths.lowerBound(starts.rank(from), starts.rank(from + 1), to - from);
    return (int) firstEdits.get(jump);
  }

  void write(BinaryOutput out) throws IOException {
    starts.write(out);
    lengths.write(out);
    firstEdits.write(out);
  }

  static Jumps read(BinaryInput in) throws IOException {
    return new Jumps(SortedKeys.read(in), PackedArray.read(in), PackedArray.read(in));
  }

  /** Takes the contigs in order. */
  static final class Builder {
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList lengths = new LongArrayList();
    private final IntArrayList firstEdits = new IntArrayList();

    void add(long contigStart, DeletionChains chains) {
      for (int jump = chains.size() - 1; jump >= 0; jump--) {
        starts.add(contigStart + chains.start(jump));
        lengths.add(chains.end(jump) - chains.start(jump));
        firstEdits.add(chains.firstEdit(jump));
      }
    }

    Jumps build(long referenceLength) {
      SortedKeys.Builder keys = new SortedKeys.Builder(starts.size(), referenceLength);
      starts.forEach(keys::add);
      return new Jumps(
          keys.build(),
          PackedArray.of(lengths.size(), lengths::getLong),
          PackedArray.of(firstEdits.size(), firstEdits::getInt));
    }
  }
}
