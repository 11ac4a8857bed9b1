package org.freewheel.format.gfa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.freewheel.base.Bytes;
import org.freewheel.format.FieldReader;

/** Links between handles. A link and its mirror image are one entry. */
public final class GfaLinks {
  /** The overlap {@code *}. */
  static final int UNSPECIFIED = -1;

  /** An overlap with other CIGAR operations than one M. */
  static final int UNSUPPORTED = -2;

  static final String ONLY_MATCHES = "only nM is supported, not other CIGAR operations";

  private static final int ABSENT = -1;

  private final LongArrayList pairs = new LongArrayList();
  private final IntArrayList overlaps = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final Long2IntMap firstOfPair = new Long2IntOpenHashMap();

  public int count() {
    return pairs.size();
  }

  public int from(int link) {
    return (int) (pairs.getLong(link) >>> Integer.SIZE);
  }

  public int to(int link) {
    return (int) pairs.getLong(link);
  }

  public int overlap(int link) {
    return overlaps.getInt(link);
  }

  /** The overlap of the first link between two handles that have one. */
  public int overlapBetween(int from, int to) {
    return overlap(find(pair(from, to)));
  }

  static int parseOverlap(Bytes cigar) {
    if (FieldReader.is(cigar, "*")) {
      return UNSPECIFIED;
    }
    int last = cigar.length() - 1;
    long length = FieldReader.number(cigar, 0, last);
    return length < 0 || cigar.array()[last] != 'M'
        ? UNSUPPORTED
        : (int) Math.min(length, Integer.MAX_VALUE);
  }

  /** Adds a link unless it repeats the first between its handles, or only fills in its overlap. */
  void add(int from, int to, int overlap, long line) {
    int first = find(pair(from, to));
    if (first == ABSENT || overlap(first) == UNSPECIFIED || overlap == UNSPECIFIED) {
      addOnce(from, to, overlap, line);
    } else if (overlap != overlap(first)) {
      append(pair(from, to), overlap, line);
    }
  }

  /** Adds a link unless its handles have one, which then takes the overlap if it has none. */
  void addOnce(int from, int to, int overlap, long line) {
    long pair = pair(from, to);
    int first = find(pair);
    if (first == ABSENT) {
      firstOfPair.put(pair, count());
      append(pair, overlap, line);
    } else if (overlap(first) == UNSPECIFIED && overlap != UNSPECIFIED) {
      overlaps.set(first, overlap);
      lines.set(first, line);
    }
  }

  /** Takes in the steps of paths, settles overlaps that nobody gave as 0, and checks the others. */
  void complete(GfaLinks steps, Segments segments, FieldReader fields) {
    for (int step = 0; step < steps.count(); step++) {
      addOnce(steps.from(step), steps.to(step), steps.overlap(step), steps.lines.getLong(step));
    }
    for (int link = 0; link < count(); link++) {
      if (overlap(link) == UNSUPPORTED) {
        throw fields.error(lines.getLong(link), "in the overlaps of a path, " + ONLY_MATCHES);
      }
      overlaps.set(link, Math.max(overlap(link), 0));
      int shorter = segments.length(from(link)) < segments.length(to(link)) ? from(link) : to(link);
      if (overlap(link) > segments.length(shorter)) {
        throw fields.error(
            lines.getLong(link),
            "the overlap %dM is longer than segment %s, which has %d bases"
                .formatted(
                    overlap(link),
                    segments.quotedName(Handles.segment(shorter)),
                    segments.length(shorter)));
      }
    }
  }

  GfaLinks usedBy(GfaLinks steps) {
    GfaLinks used = new GfaLinks();
    for (int link = 0; link < count(); link++) {
      if (steps.find(pairs.getLong(link)) != ABSENT) {
        used.add(from(link), to(link), overlap(link), lines.getLong(link));
      }
    }
    return used;
  }

  private int find(long pair) {
    return firstOfPair.getOrDefault(pair, ABSENT);
  }

  private void append(long pair, int overlap, long line) {
    pairs.add(pair);
    overlaps.add(overlap);
    lines.add(line);
  }

  private static long pair(int from, int to) {
    return Math.min(
        ((long) from << Integer.SIZE) | to,
        ((long) Handles.mirror(to) << Integer.SIZE) | Handles.mirror(from));
  }
}
