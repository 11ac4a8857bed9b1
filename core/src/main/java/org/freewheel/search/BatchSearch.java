package org.freewheel.search;

import java.util.Arrays;
import java.util.stream.Stream;
import org.freewheel.index.DnaAutomaton;
import org.freewheel.index.Interval;

/**
 * The fast form of the paper's search: the intervals of many DNA patterns at once.
 *
 * <p>It carries only the prefixes whose interval is not empty, as <em>lanes</em>. A round moves
 * every lane along the long edges, then adds what short edges reach from there. The result is, for
 * each pattern, the intervals of its last {@code stride} prefixes, since a match may end inside a
 * label.
 *
 * <p>A long pattern is first searched by its end alone, which gives intervals that hold its own. If
 * none has more than one state, the rest of the pattern could only empty them, and confirming the
 * match on the graph shows that sooner. So an interval here is the paper's, except that it may hold
 * one state where the paper's is empty.
 */
final class BatchSearch {
  /** With this many bases after the table's, all but a few percent of human reads are unique. */
  private static final int END_BASES = 32;

  /** Early on, many lanes are out of phase or on the wrong strand, and are there by chance. */
  private static final int SCREENED_ROUNDS = 2;

  private final DnaAutomaton automaton;
  private final Patterns patterns;

  /** For each pattern, the part that its lanes run over. */
  private final Patterns courses;

  private final Stepper stepper;
  private final int stride;
  private final int tableLength;

  /** This round's prefixes: those of the {@code stride} lengths up to {@link #roundEnd}. */
  private final Lanes lanes = new Lanes();

  /** What short edges reached one base past the round. It joins the next one. */
  private final Lanes overshoot = new Lanes();

  /**
   * The lanes that may go on by a short edge, by how many bases they lie before the round's end.
   */
  private final Lanes[] onShortEdges;

  private final Lanes offeredAgain = new Lanes();
  private final Lanes reachedByShortEdges = new Lanes();
  private int roundEnd;
  private long[] results = new long[0];

  BatchSearch(DnaAutomaton automaton, Patterns patterns) {
    this.automaton = automaton;
    this.patterns = patterns;
    this.courses = new Patterns(patterns.text());
    this.stepper = new Stepper(automaton, courses);
    this.stride = automaton.stride();
    this.tableLength = automaton.tableLength();
    this.onShortEdges = Stream.generate(Lanes::new).limit(stride).toArray(Lanes[]::new);
  }

  Patterns patterns() {
    return patterns;
  }

  /** The interval of the pattern without its last {@code tail} bases, fewer than the stride. */
  long interval(int pattern, int tail) {
    return results[pattern * stride + tail];
  }

  /** The length from which a pattern is first searched by its end. */
  int shortestLongPattern() {
    return tableLength + 2 * stride - 1;
  }

  void run() {
    run(shortestLongPattern());
  }

  /**
   * Faster, for a caller that confirms every state and reports no interval: a pattern that was
   * searched all but a few bases from its start keeps those wider intervals.
   */
  void runForCandidates() {
    run(tableLength + stride + END_BASES);
  }

  private void run(int shortestToRepeat) {
    if (results.length < patterns.size() * stride) {
      results = new long[2 * patterns.size() * stride];
    }
    Arrays.fill(results, 0, patterns.size() * stride, Interval.EMPTY);
    courses.clear();
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      if (patterns.length(pattern) >= shortestLongPattern()) {
        startNearEnd(pattern);
      } else {
        startAtStart(pattern);
      }
    }
    runLanes();
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      if (patterns.length(pattern) >= shortestToRepeat && hasWideInterval(pattern)) {
        Arrays.fill(results, pattern * stride, (pattern + 1) * stride, Interval.EMPTY);
        startAtStart(pattern);
      }
    }
    runLanes();
  }

  private boolean hasWideInterval(int pattern) {
    int widths = 0;
    for (int tail = 0; tail < stride; tail++) {
      widths |= Interval.width(interval(pattern, tail));
    }
    return widths > 1;
  }

  // New lanes hold their entry of the table, until all are looked up together.
  private void startAtStart(int pattern) {
    courses.setToEnd(pattern, patterns, patterns.length(pattern));
    int longest = Math.min(tableLength, patterns.length(pattern));
    long bases = patterns.bases(pattern, 0, longest);
    for (int prefix = Math.max(0, longest - stride + 1); prefix <= longest; prefix++) {
      lanes.add(Lanes.key(pattern, prefix), DnaAutomaton.entry(bases, prefix));
    }
  }

  /** Every lane starts from a full entry, so those out of phase mostly end at their first step. */
  private void startNearEnd(int pattern) {
    int course = Math.min(tableLength + END_BASES, patterns.length(pattern) - stride + 1);
    courses.setToEnd(pattern, patterns, course);
    long bases = courses.bases(pattern, 1 - stride, tableLength + stride - 1);
    for (int prefix = tableLength - stride + 1; prefix <= tableLength; prefix++, bases >>>= 2) {
      lanes.add(Lanes.key(pattern, prefix), DnaAutomaton.entry(bases, tableLength));
    }
  }

  private void runLanes() {
    automaton.lookUp(lanes.intervals, lanes.size);
    lanes.dropEmpty();
    roundEnd = tableLength;
    // The table already holds what short edges add within it.
    for (int lane = 0; lane < lanes.size; lane++) {
      if (Lanes.prefix(lanes.keys[lane]) == roundEnd) {
        offerShortEdges(lanes.keys[lane], lanes.intervals[lane]);
      }
    }
    endRound();
    while (lanes.size > 0 || overshoot.size > 0) {
      if (roundEnd < tableLength + SCREENED_ROUNDS * stride) {
        stepper.screen(lanes);
      }
      roundEnd += stride;
      stepper.follow(automaton.longEdges(), lanes);
      lanes.absorb(overshoot);
      for (int lane = 0; lane < lanes.size; lane++) {
        offerShortEdges(lanes.keys[lane], lanes.intervals[lane]);
      }
      endRound();
    }
  }

  private void offerShortEdges(long key, long interval) {
    if (mayTakeShortEdge(key, interval)) {
      onShortEdges[roundEnd - Lanes.prefix(key)].add(key, interval);
    }
  }

  private boolean mayTakeShortEdge(long key, long interval) {
    return automaton.mayHaveShortEdge(interval) && courses.left(key) > 0;
  }

  private void endRound() {
    followShortEdges();
    int kept = 0;
    for (int lane = 0; lane < lanes.size; lane++) {
      long key = lanes.keys[lane];
      int tail = courses.left(key);
      if (tail < stride) {
        results[Lanes.pattern(key) * stride + tail] = lanes.intervals[lane];
      } else {
        lanes.set(kept++, key, lanes.intervals[lane]);
      }
    }
    lanes.size = kept;
  }

  /** The shortest prefixes go first, so each takes one step for all the ways that reach it. */
  private void followShortEdges() {
    for (int before = stride - 1; before > 0; before--) {
      Lanes moved = onShortEdges[before];
      stepper.follow(automaton.shortEdges(), moved);
      for (int lane = 0; lane < moved.size; lane++) {
        if (mayTakeShortEdge(moved.keys[lane], moved.intervals[lane])) {
          offeredAgain.add(moved.keys[lane], moved.intervals[lane]);
        }
      }
      onShortEdges[before - 1].absorb(offeredAgain);
      reachedByShortEdges.absorb(moved);
    }
    lanes.absorb(reachedByShortEdges);
    stepper.follow(automaton.shortEdges(), onShortEdges[0]);
    overshoot.absorb(onShortEdges[0]);
  }
}
