package org.freewheel.genome;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.SortedKeys;

/**
 * Maps positions to numbers, in space for each run along which both rise by one.
 *
 * @param shifts for each run, its numbers less its positions, plus {@code length} to stay positive
 */
record RunMap(long length, SortedKeys starts, PackedArray shifts) {
  long get(long position) {
    return position + shifts.get(starts.rank(position + 1) - 1L) - length;
  }

  void write(BinaryOutput out) throws IOException {
    out.writeLong(length);
    starts.write(out);
    shifts.write(out);
  }

  static RunMap read(BinaryInput in) throws IOException {
    return new RunMap(in.readLong(), SortedKeys.read(in), PackedArray.read(in));
  }

  /** Takes the positions in order. */
  static final class Builder {
    private final LongArrayList starts = new LongArrayList();
    private final LongArrayList shifts = new LongArrayList();
    private long length;

    /** Maps the next {@code count} positions to {@code first} and the numbers after it. */
    void add(long first, long count) {
      if (count > 0 && (shifts.isEmpty() || shifts.topLong() != first - length)) {
        starts.add(length);
        shifts.add(first - length);
      }
      length += count;
    }

    RunMap build() {
      SortedKeys.Builder keys = new SortedKeys.Builder(starts.size(), length);
      starts.forEach(keys::add);
      return new RunMap(
          length, keys.build(), PackedArray.of(shifts.size(), run -> shifts.getLong(run) + length));
    }
  }
}
