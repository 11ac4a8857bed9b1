package org.freewheel.genome;

import org.freewheel.base.BadInputException;

/**
 * Numbers the places of a GFA. Bases that an overlap puts on top of each other are one place if
 * they agree, and any other base is a place of its own.
 */
final class Places {
  private static final int MAX_OVERLAPPED = Integer.MAX_VALUE - 8;

  private final SegmentLayout layout;
  // Only the bases in overlaps are members of the sets: each sequence's head, then its tail.
  private final int[] heads;
  private final int[] middles;
  private final int[] firstMembers;
  private final DisjointSets sets;

  private Places(String file, SegmentLayout layout) {
    this.layout = layout;
    heads = new int[layout.count()];
    for (int link = 0; link < layout.linkCount(); link++) {
      heads[layout.target(link)] = Math.max(heads[layout.target(link)], layout.overlap(link));
    }
    middles = new int[layout.count()];
    firstMembers = new int[layout.count() + 1];
    for (int sequence = 0; sequence < layout.count(); sequence++) {
      int lastLink = layout.linkLimit(sequence) - 1;
      int tail = lastLink < layout.firstLink(sequence) ? 0 : layout.overlap(lastLink);
      middles[sequence] = Math.max(0, layout.length(sequence) - heads[sequence] - tail);
      int members = layout.length(sequence) - middles[sequence];
      if (members > MAX_OVERLAPPED - firstMembers[sequence]) {
        throw new BadInputException(file + ": overlaps cover more than the limit of 2^31 bases");
      }
      firstMembers[sequence + 1] = firstMembers[sequence] + members;
    }
    sets = new DisjointSets(firstMembers[layout.count()]);
  }

  /** Maps each position of the layout to its place. */
  static RunMap of(String file, SegmentLayout layout) {
    Places places = new Places(file, layout);
    for (int sequence = 0; sequence < layout.count(); sequence++) {
      for (int link = layout.firstLink(sequence); link < layout.linkLimit(sequence); link++) {
        places.join(sequence, layout.target(link), layout.overlap(link));
      }
    }
    return places.toMap();
  }

  private void join(int from, int to, int overlap) {
    for (int i = 0; i < overlap; i++) {
      if (layout.base(from, layout.length(from) - overlap + i) == layout.base(to, i)) {
        sets.join(firstMembers[from + 1] - overlap + i, firstMembers[to] + i);
      }
    }
  }

  private RunMap toMap() {
    RunMap.Builder map = new RunMap.Builder();
    long firstUnshared = firstMembers[layout.count()];
    for (int sequence = 0; sequence < layout.count(); sequence++) {
      int tailStart = firstMembers[sequence] + heads[sequence];
      addMembers(map, firstMembers[sequence], tailStart);
      map.add(firstUnshared + layout.start(sequence) + heads[sequence], middles[sequence]);
      addMembers(map, tailStart, firstMembers[sequence + 1]);
    }
    return map.build();
  }

  private void addMembers(RunMap.Builder map, int from, int to) {
    for (int member = from; member < to; member++) {
      map.add(sets.find(member), 1);
    }
  }
}
