package org.freewheel.genome;

import static org.freewheel.format.gfa.Handles.mirror;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaLinks;
import org.freewheel.format.gfa.Segments;

/**
 * Chosen handles as sequences laid end to end, numbered in that order, and the links that leave
 * each, by ascending overlap.
 */
final class SegmentLayout {
  static final int ABSENT = -1;

  private final Segments segments;
  private final IntList handles;
  private final int[] sequenceOfHandle;
  private final LongList starts = new LongArrayList();
  private final int[] firstLinks;
  // The overlap in the high half, the next sequence in the low.
  private final long[] links;

  private interface LinkVisitor {
    void visit(int from, int to, int overlap);
  }

  SegmentLayout(Gfa gfa, IntList handles) {
    this.handles = handles;
    segments = gfa.segments();
    sequenceOfHandle = new int[2 * segments.count()];
    Arrays.fill(sequenceOfHandle, ABSENT);
    long position = 0;
    for (int sequence = 0; sequence < count(); sequence++) {
      sequenceOfHandle[handle(sequence)] = sequence;
      starts.add(position);
      position += length(sequence);
    }
    firstLinks = new int[count() + 1];
    forEachLink(gfa.links(), (from, to, overlap) -> firstLinks[from]++);
    Arrays.parallelPrefix(firstLinks, Math::addExact);
    links = new long[firstLinks[count()]];
    forEachLink(gfa.links(), (from, to, overlap) -> links[--firstLinks[from]] = key(overlap, to));
    for (int sequence = 0; sequence < count(); sequence++) {
      Arrays.sort(links, firstLinks[sequence], linkLimit(sequence));
    }
  }

  int count() {
    return handles.size();
  }

  int handle(int sequence) {
    return handles.getInt(sequence);
  }

  /** The sequence of a handle, or {@link #ABSENT} if only its mirror was chosen. */
  int sequenceOf(int handle) {
    return sequenceOfHandle[handle];
  }

  LongList starts() {
    return starts;
  }

  long start(int sequence) {
    return starts.getLong(sequence);
  }

  int length(int sequence) {
    return segments.length(handle(sequence));
  }

  int base(int sequence, int offset) {
    return segments.base(handle(sequence), offset);
  }

  int linkCount() {
    return links.length;
  }

  int firstLink(int sequence) {
    return firstLinks[sequence];
  }

  /** The sequence's first link with at least this overlap. */
  int firstLink(int sequence, int overlap) {
    int found =
        Arrays.binarySearch(links, firstLink(sequence), linkLimit(sequence), key(overlap, 0) - 1);
    return ~found;
  }

  int linkLimit(int sequence) {
    return firstLinks[sequence + 1];
  }

  int target(int link) {
    return (int) links[link];
  }

  int overlap(int link) {
    return (int) (links[link] >>> Integer.SIZE);
  }

  private void forEachLink(GfaLinks all, LinkVisitor visitor) {
    for (int link = 0; link < all.count(); link++) {
      int from = all.from(link);
      int to = all.to(link);
      if (sequenceOf(from) != ABSENT) {
        visitor.visit(sequenceOf(from), sequenceOf(to), all.overlap(link));
      }
      if (sequenceOf(mirror(to)) != ABSENT) {
        visitor.visit(sequenceOf(mirror(to)), sequenceOf(mirror(from)), all.overlap(link));
      }
    }
  }

  private static long key(int overlap, int target) {
    return ((long) overlap << Integer.SIZE) | target;
  }
}
