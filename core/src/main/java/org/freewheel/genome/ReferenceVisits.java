package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Bytes;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaPath;
import org.freewheel.format.gfa.Handles;
import org.freewheel.succinct.MonotoneSequence;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Texts;

/**
 * Where the reference paths of a GFA pass through each sequence of its graph.
 *
 * @param firsts each sequence's first visit
 * @param paths each visit's name, as a number
 * @param origins twice the coordinate of the sequence's first base, plus 1 if coordinates fall
 */
record ReferenceVisits(
    Texts names, MonotoneSequence firsts, PackedArray paths, PackedArray origins) {
  int count(int sequence) {
    return firsts.get(sequence + 1) - firsts.get(sequence);
  }

  /** How the coordinate changes from one base of the sequence to the next: 1 or -1. */
  int direction(int visit) {
    return 1 - 2 * ((int) origins.get(visit) & 1);
  }

  long coordinate(int visit, long offset) {
    return (origins.get(visit) >>> 1) + direction(visit) * offset;
  }

  void write(BinaryOutput out) throws IOException {
    names.write(out);
    firsts.write(out);
    paths.write(out);
    origins.write(out);
  }

  static ReferenceVisits read(BinaryInput in) throws IOException {
    return new ReferenceVisits(
        Texts.read(in), MonotoneSequence.read(in), PackedArray.read(in), PackedArray.read(in));
  }

  /** Gathers visits path by path, then groups them by sequence. */
  static final class Builder {
    private final Gfa gfa;
    private final SegmentLayout layout;
    private final Texts.Builder names;
    private final IntArrayList sequences = new IntArrayList();
    private final IntArrayList paths = new IntArrayList();
    private final LongArrayList origins = new LongArrayList();

    Builder(String file, Gfa gfa, SegmentLayout layout) {
      this.gfa = gfa;
      this.layout = layout;
      names = new Texts.Builder(file + ": the names of the reference paths");
    }

    ReferenceVisits build() {
      gfa.reference().stream()
          .sorted(Comparator.comparing(GfaPath::name).thenComparingLong(GfaPath::start))
          .forEach(this::addPath);
      int[] firsts = new int[layout.count() + 1];
      sequences.forEach(sequence -> firsts[sequence]++);
      Arrays.parallelPrefix(firsts, Integer::sum);
      int[] order = new int[sequences.size()];
      for (int visit = order.length - 1; visit >= 0; visit--) {
        order[--firsts[sequences.getInt(visit)]] = visit;
      }
      return new ReferenceVisits(
          names.build(),
          MonotoneSequence.of(firsts),
          PackedArray.of(order.length, visit -> paths.getInt(order[visit])),
          PackedArray.of(order.length, visit -> origins.getLong(order[visit])));
    }

    private void addPath(GfaPath path) {
      int name = names.intern(new Bytes().append(path.name()));
      long end = path.start();
      for (int step = 0; step < path.handles().size(); step++) {
        int handle = path.handles().getInt(step);
        int overlap =
            step == 0 ? 0 : gfa.links().overlapBetween(path.handles().getInt(step - 1), handle);
        long start = end - overlap;
        end = start + gfa.segments().length(handle);
        addVisit(handle, name, 2 * start);
        addVisit(Handles.mirror(handle), name, 2 * (end - 1) + 1);
      }
    }

    private void addVisit(int handle, int name, long origin) {
      if (layout.sequenceOf(handle) != SegmentLayout.ABSENT) {
        sequences.add(layout.sequenceOf(handle));
        paths.add(name);
        origins.add(origin);
      }
    }
  }
}
