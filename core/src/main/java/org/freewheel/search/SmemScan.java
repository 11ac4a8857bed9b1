package org.freewheel.search;

/**
 * Finds the super-maximal exact matches in one run of bases, from left to right, by asking whether
 * windows of it occur. It asks one at a time, so that many scans can share a batched search.
 *
 * <p>The next match has to reach {@code end}: past the previous match, and the minimum length past
 * the first start not yet ruled out. The scan looks for the leftmost start from which the read
 * matches up to there, then for the furthest end from that start. Mostly one short window settles
 * both: either it is absent, which rules out every start up to it, or it has few occurrences, which
 * are extended on the graph. In a repeat, the window is doubled and then halved instead.
 */
final class SmemScan {
  private final Parts matches = new Parts();
  private final int minLength;
  private final int seedLength;

  private int read;
  private int runEnd;

  /** No match from before {@code start} reaches {@code end}. */
  private int start;

  private int end;

  /** The read is known to match {@code [knownStart, knownEnd)}, which is empty at first. */
  private int knownStart;

  private int knownEnd;

  /** No match from {@code start} goes past this. */
  private int endBound;

  private boolean halving;

  SmemScan(int minLength, int seedLength) {
    this.minLength = minLength;
    this.seedLength = Math.min(seedLength, minLength);
  }

  void reset(int newRead, int from, int to) {
    read = newRead;
    runEnd = to;
    matches.clear();
    restart(from, from);
  }

  Parts matches() {
    return matches;
  }

  int read() {
    return read;
  }

  boolean isDone() {
    return end > runEnd;
  }

  /** The bounds within which occurrences of the window are worth extending. */
  int leftBound() {
    return start;
  }

  int rightBound() {
    return runEnd;
  }

  int windowFrom() {
    if (knowsStart()) {
      return start;
    }
    return halving
        ? (start + knownStart) >>> 1
        : Math.max(start, knownStart - Math.max(seedLength, end - knownStart));
  }

  int windowTo() {
    if (!knowsStart()) {
      return end;
    }
    return halving
        ? (knownEnd + endBound + 1) >>> 1
        : knownEnd + Math.min(endBound - knownEnd, knownEnd - start);
  }

  void windowIsAbsent() {
    if (knowsStart()) {
      endBound = windowTo() - 1;
      halving = true;
    } else {
      start = windowFrom() + 1;
      halving = !knowsStart();
    }
    if (end - start < minLength) {
      restart(start, end);
    } else {
      finishIfBounded();
    }
  }

  /** The window lies in a match {@code [from, to)}, and has occurrences that were not extended. */
  void windowLiesIn(int from, int to) {
    halving &= knowsStart() || from > start;
    knownStart = from;
    knownEnd = to;
    finishIfBounded();
  }

  /** Of all matches that hold the window, {@code [from, to)} is the longest of the leftmost. */
  void bestMatchIs(int from, int to) {
    if (to - from >= minLength) {
      matches.add(read, from, to);
    }
    restart(from + 1, to + 1);
  }

  private boolean knowsStart() {
    return knownStart == start;
  }

  private void finishIfBounded() {
    if (knowsStart() && knownEnd == endBound) {
      bestMatchIs(start, knownEnd);
    }
  }

  private void restart(int newStart, int minEnd) {
    start = newStart;
    end = (int) Math.max(minEnd, Math.min((long) start + minLength, runEnd + 1L));
    knownStart = end;
    knownEnd = end;
    endBound = runEnd;
    halving = false;
  }
}
