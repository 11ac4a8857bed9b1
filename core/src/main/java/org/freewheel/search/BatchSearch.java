package org.freewheel.search;

import java.util.Arrays;
import org.freewheel.graph.PackedBases;
import org.freewheel.index.DnaAutomaton;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.Interval;

/**
 * The fast form of the paper's search: the intervals of many DNA patterns at once.
 *
 * <p>It carries only the prefixes whose interval is not empty, as <em>lanes</em>. A round moves
 * every lane along the long edges, then adds what short edges reach. All lanes of a round are
 * independent, so their cache misses overlap. The result is, for each pattern, the intervals of its
 * last {@code stride} prefixes, because a match may end inside a label.
 */
final class BatchSearch {
  private static final long NO_KEY = Long.MAX_VALUE;

  /** Lanes whose memory is loaded together; they must all stay in the first-level cache. */
  private static final int STAGE = 128;

  private final DnaAutomaton automaton;
  private final EdgeTable longEdges;
  private final PackedBases text;
  private final int stride;
  private final int[] labels = new int[STAGE];
  private final int[] nearEdges = new int[STAGE];

  private long[] starts = new long[16];
  private int[] lengths = new int[16];
  private long[] results = new long[0];
  private int patterns;

  private Lanes lanes = new Lanes();
  private Lanes nextLanes = new Lanes();

  /** What short edges reached one base past the previous round, and past this one. */
  private Lanes early = new Lanes();

  private Lanes nextEarly = new Lanes();
  private int roundEnd;

  /** The lane that later lanes of this round may still join. */
  private long heldKey = NO_KEY;

  private long heldInterval;

  @SuppressWarnings("unused") // Java has no prefetch; a load whose result is kept stands in.
  private long touched;

  BatchSearch(DnaAutomaton automaton, PackedBases text) {
    this.automaton = automaton;
    this.longEdges = automaton.longEdges();
    this.text = text;
    this.stride = automaton.stride();
  }

  void clear() {
    patterns = 0;
  }

  /** Adds a stretch of the text as the next pattern. */
  void add(long start, int length) {
    if (patterns == starts.length) {
      starts = Arrays.copyOf(starts, 2 * patterns);
      lengths = Arrays.copyOf(lengths, 2 * patterns);
    }
    starts[patterns] = start;
    lengths[patterns++] = length;
  }

  int patterns() {
    return patterns;
  }

  long start(int pattern) {
    return starts[pattern];
  }

  int length(int pattern) {
    return lengths[pattern];
  }

  /** The interval of the pattern without its last {@code tail} bases, fewer than the stride. */
  long interval(int pattern, int tail) {
    return results[pattern * stride + tail];
  }

  void run() {
    if (results.length < patterns * stride) {
      results = new long[starts.length * stride];
    }
    Arrays.fill(results, 0, patterns * stride, Interval.EMPTY);
    roundEnd = automaton.tableLength();
    for (int pattern = 0; pattern < patterns; pattern++) {
      startFromTable(pattern);
    }
    while (nextLanes.size > 0 || nextEarly.size > 0) {
      startRound();
      for (int from = 0; from < lanes.size; from += STAGE) {
        followLongEdges(from, Math.min(STAGE, lanes.size - from));
      }
      followShortEdges();
    }
  }

  private void startFromTable(int pattern) {
    int longest = Math.min(roundEnd, lengths[pattern]);
    int bases = (int) text.wordFrom(starts[pattern]);
    long interval = Interval.EMPTY;
    for (int prefix = Math.max(0, longest - stride + 1); prefix <= longest; prefix++) {
      interval = automaton.lookUp(bases & ((1 << (2 * prefix)) - 1), prefix);
      if (interval != Interval.EMPTY) {
        keep(Lanes.key(pattern, prefix), interval);
      }
    }
    if (interval != Interval.EMPTY) {
      followShortEdge(Lanes.key(pattern, longest), interval);
    }
  }

  private void startRound() {
    Lanes spare = lanes;
    lanes = nextLanes;
    nextLanes = spare;
    nextLanes.size = 0;
    spare = early;
    early = nextEarly;
    nextEarly = spare;
    nextEarly.size = 0;
    roundEnd += stride;
  }

  // Three loops rather than one: the first two have no branch that depends on a load, so the
  // processor keeps many cache misses in flight, and the third finds all it needs in the cache.
  private void followLongEdges(int from, int count) {
    long[] keys = lanes.keys;
    long[] intervals = lanes.intervals;
    for (int i = 0; i < count; i++) {
      labels[i] = (int) text.bases(positionAfter(keys[from + i]), stride);
      nearEdges[i] = longEdges.edgeNear(labels[i], Interval.lo(intervals[from + i]));
    }
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += longEdges.touch(nearEdges[i]);
    }
    touched += loaded;
    for (int i = 0; i < count; i++) {
      keys[from + i] += stride;
      intervals[from + i] = automaton.followLong(intervals[from + i], labels[i]);
    }
  }

  /** Goes through the round's prefixes in order, since each may add to the next one. */
  private void followShortEdges() {
    int waiting = 0;
    for (int lane = 0; lane < lanes.size; lane++) {
      if (lanes.intervals[lane] != Interval.EMPTY) {
        for (; waiting < early.size && early.keys[waiting] <= lanes.keys[lane]; waiting++) {
          join(early.keys[waiting], early.intervals[waiting]);
        }
        join(lanes.keys[lane], lanes.intervals[lane]);
      }
    }
    for (; waiting < early.size; waiting++) {
      join(early.keys[waiting], early.intervals[waiting]);
    }
    releaseBefore(NO_KEY);
  }

  private void join(long key, long interval) {
    releaseBefore(key);
    heldInterval = key == heldKey ? Interval.hull(heldInterval, interval) : interval;
    heldKey = key;
  }

  private void releaseBefore(long limit) {
    while (heldKey < limit) {
      long key = heldKey;
      heldKey = NO_KEY;
      keep(key, heldInterval);
      followShortEdge(key, heldInterval);
    }
  }

  private void followShortEdge(long key, long interval) {
    if (!automaton.mayHaveShortEdge(interval) || basesLeft(key) == 0) {
      return;
    }
    long reached = automaton.followShort(interval, text.base(positionAfter(key)));
    if (reached == Interval.EMPTY) {
      return;
    }
    if (Lanes.prefix(key) == roundEnd) {
      nextEarly.add(key + 1, reached);
    } else {
      heldKey = key + 1;
      heldInterval = reached;
    }
  }

  private void keep(long key, long interval) {
    int tail = basesLeft(key);
    if (tail < stride) {
      results[Lanes.pattern(key) * stride + tail] = interval;
    } else {
      nextLanes.add(key, interval);
    }
  }

  private int basesLeft(long key) {
    return lengths[Lanes.pattern(key)] - Lanes.prefix(key);
  }

  private long positionAfter(long key) {
    return starts[Lanes.pattern(key)] + Lanes.prefix(key);
  }
}
