package org.freewheel.search;

import java.util.ArrayList;
import java.util.List;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Interval;
import org.freewheel.succinct.Bits;

/** Runs a {@link SmemScan} for each run of bases in a batch, and answers them in step. */
final class SmemFinder implements MatchEnds.Visitor {
  /** With more states than this, a longer window is cheaper than extending every occurrence. */
  private static final int FEW_STATES = 512;

  private final PackedReads reads;
  private final Patterns patterns;
  private final BatchSearch search;
  private final MatchEnds ends;
  private final GraphWalk leftwards;
  private final GraphWalk rightwards;
  private final Obstacle obstacle;
  private final int stride;
  private final int strands;
  private final int minLength;
  private final int seedLength;
  private final List<SmemScan> scans = new ArrayList<>();
  private final List<SmemScan> asking = new ArrayList<>();

  // The window being answered, and the best match so far that holds it.
  private SmemScan scan;
  private int pattern;
  private boolean extendAll;
  private int bestFrom;
  private int bestTo;

  SmemFinder(GenomeIndex index, PackedReads reads, SearchOptions options) {
    this.reads = reads;
    patterns = new Patterns(reads.text());
    search = new BatchSearch(index.steps(), patterns);
    ends = new MatchEnds(index, search);
    leftwards = GraphWalk.leftwards(index.genome(), reads.text());
    rightwards = GraphWalk.rightwards(index.genome(), reads.text());
    obstacle = new Obstacle(index.genome().graph(), patterns);
    stride = index.stride();
    strands = options.bothStrands() ? 2 : 1;
    minLength = options.minLength();
    seedLength = seedLength(index.automaton().states());
    scan = new SmemScan(minLength, seedLength);
  }

  /** The first window of a scan. The shorter it is, the more starts its absence rules out. */
  private int seedLength(int states) {
    int absentByChance = Bits.width(states) / 2 + Math.max(stride, 3) + 1;
    int fastToSearch = search.shortestLongPattern();
    return fastToSearch + stride / 2 <= minLength
        ? Math.max(absentByChance, fastToSearch)
        : absentByChance;
  }

  /** Adds the matches of all reads, in order. */
  void find(Parts matches) {
    int started = startScans();
    while (!asking.isEmpty()) {
      answerAll();
    }
    for (int i = 0; i < started; i++) {
      matches.addAll(scans.get(i).matches());
    }
  }

  private int startScans() {
    Parts runs = reads.runs();
    for (int run = 0; run < runs.size(); run++) {
      if (runs.length(run) >= minLength) {
        if (asking.size() == scans.size()) {
          scans.add(new SmemScan(minLength, seedLength));
        }
        SmemScan next = scans.get(asking.size());
        next.reset(runs.read(run), runs.from(run), runs.to(run));
        asking.add(next);
      }
    }
    return asking.size();
  }

  private void answerAll() {
    patterns.clear();
    for (int i = 0; i < asking.size(); i++) {
      SmemScan next = asking.get(i);
      reads.addTo(patterns, next.read(), next.windowFrom(), next.windowTo(), strands);
    }
    search.runForCandidates();
    ends.prefetch();
    int unfinished = 0;
    for (int i = 0; i < asking.size(); i++) {
      scan = asking.get(i);
      answer(i * strands);
      if (!scan.isDone()) {
        asking.set(unfinished++, scan);
      }
    }
    while (asking.size() > unfinished) {
      asking.remove(asking.size() - 1);
    }
  }

  private void answer(int firstPattern) {
    bestFrom = Integer.MAX_VALUE;
    extendAll = states(firstPattern) <= FEW_STATES;
    boolean sawAll = true;
    for (pattern = firstPattern; pattern < firstPattern + strands && sawAll; pattern++) {
      for (int tail = 0; tail < stride && sawAll; tail++) {
        sawAll = ends.forEach(pattern, tail, this);
      }
    }
    if (bestFrom == Integer.MAX_VALUE) {
      scan.windowIsAbsent();
    } else if (sawAll) {
      scan.bestMatchIs(bestFrom, bestTo);
    } else {
      scan.windowLiesIn(bestFrom, bestTo);
    }
  }

  private long states(int firstPattern) {
    long states = 0;
    for (int strand = 0; strand < strands; strand++) {
      for (int tail = 0; tail < stride; tail++) {
        states += Interval.width(search.interval(firstPattern + strand, tail));
      }
    }
    return states;
  }

  @Override
  public boolean visit(int node, long lastBase) {
    if (obstacle.blocks(pattern, node, lastBase)) {
      return true;
    }
    boolean reverse = pattern % strands == 1;
    int length = patterns.length(pattern);
    long patternBase = patterns.lastBase(pattern);
    int roomBefore = scan.windowFrom() - scan.leftBound();
    int roomAfter = scan.rightBound() - scan.windowTo();
    int roomLeft = length + (reverse ? roomAfter : roomBefore);
    int left = leftwards.from(node, lastBase, patternBase, roomLeft) - length;
    if (left < 0) {
      obstacle.met(node, lastBase, length + left);
      return true;
    }
    int roomRight = 1 + (reverse ? roomBefore : roomAfter);
    int right = rightwards.from(node, lastBase, patternBase, roomRight) - 1;
    int from = scan.windowFrom() - (reverse ? right : left);
    int to = scan.windowTo() + (reverse ? left : right);
    if (from < bestFrom || (from == bestFrom && to > bestTo)) {
      bestFrom = from;
      bestTo = to;
    }
    return extendAll;
  }
}
