package org.freewheel.compile;

import java.util.concurrent.atomic.AtomicLong;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.succinct.Prefetch;

/** One thread's part of a round: it grows contexts, splitting groups as their symbols differ. */
final class GroupSplitter {
  /** The classes that one bucket's groups became, and the groups that reached the round's end. */
  record Outcome(ClassLog classes, OpenGroups open) {}

  private final SequenceGraph graph;
  private final PairStack pairs;
  private final StopWords stopWords;
  private final int depthLimit;
  private final int roundEnd;
  private final AtomicLong forksLeft;
  private final Context context = new Context();
  private final int[][] startsAtDepth;
  private final Prefetch prefetch = new Prefetch();
  private final int[] nodesAhead = new int[256];
  private int shortestUnsettled = Integer.MAX_VALUE;

  /** The round is void, and ends early, once {@code forksLeft} is negative. */
  GroupSplitter(
      Checkpoints checkpoints,
      StopWords stopWords,
      int depthLimit,
      int roundEnd,
      AtomicLong forksLeft) {
    this.graph = checkpoints.graph();
    this.pairs = new PairStack(checkpoints);
    this.stopWords = stopWords;
    this.depthLimit = depthLimit;
    this.roundEnd = roundEnd;
    this.forksLeft = forksLeft;
    this.startsAtDepth = new int[roundEnd][Checkpoints.SYMBOLS];
  }

  /** The shortest context so far of a class that is not settled. */
  int shortestUnsettled() {
    return shortestUnsettled;
  }

  Outcome split(OpenGroups groups) {
    Outcome outcome = new Outcome(new ClassLog(), new OpenGroups(roundEnd));
    for (int group = 0; group < groups.groups() && forksLeft.get() >= 0; group++) {
      groups.loadContext(group, context);
      for (int pair = groups.firstPair(group); pair < groups.firstPair(group + 1); pair++) {
        if (pair % nodesAhead.length == 0) {
          prefetch.keep(groups.touch(graph, pair, nodesAhead));
        }
        pairs.push(groups.checkpoint(pair), groups.cursor(pair), groups.depth());
      }
      grow(0, groups.depth(), outcome);
      outcome.classes().endGroup();
    }
    outcome.classes().trim();
    return outcome;
  }

  /** Finishes the group on top of the stack, and takes it off. */
  private void grow(int from, int startDepth, Outcome outcome) {
    int depth = startDepth;
    while (refill(from, depth)) {
      if (pairs.isSettled(from)) {
        addClass(from, depth, outcome.classes());
        break;
      }
      if (mustStop(depth)) {
        shortestUnsettled = Math.min(shortestUnsettled, depth);
        addClass(from, depth, outcome.classes());
        break;
      }
      if (depth == roundEnd) {
        leaveOpen(from, outcome);
        break;
      }
      int runEnd = Math.min(depth + pairs.commonRun(from, depth), roundEnd);
      if (runEnd == depth) {
        growParts(from, depth, outcome);
        break;
      }
      do {
        context.setBase(depth, pairs.base(from, depth));
        depth++;
      } while (depth < runEnd && !mustStop(depth));
    }
    pairs.dropFrom(from);
  }

  private void growParts(int from, int depth, Outcome outcome) {
    int[] starts = startsAtDepth[depth];
    pairs.partition(from, depth, starts);
    for (int symbol = 0; symbol < Checkpoints.SYMBOLS; symbol++) {
      if (starts[symbol] < pairs.size()) {
        // The sentinel's part is settled, so nothing reads the base stored for it.
        context.setBase(depth, (symbol - 1) & 3);
        grow(starts[symbol], depth + 1, outcome);
      }
    }
  }

  private boolean refill(int from, int depth) {
    int forks = pairs.refill(from, depth);
    return forks == 0 || forksLeft.addAndGet(-forks) >= 0;
  }

  private boolean mustStop(int depth) {
    return depth == depthLimit || stopWords.start(context, depth);
  }

  private void addClass(int from, int depth, ClassLog classes) {
    classes.addHub(pairs.checkpoint(from), depth);
    for (int pair = from + 1; pair < pairs.size(); pair++) {
      if (pairs.checkpoint(pair) != pairs.checkpoint(pair - 1)) {
        classes.addMember(pairs.checkpoint(pair));
      }
    }
  }

  private void leaveOpen(int from, Outcome outcome) {
    for (int pair = from; pair < pairs.size(); pair++) {
      outcome.open().addPair(pairs.checkpoint(pair), pairs.cursor(pair, roundEnd));
    }
    outcome.open().endGroup(context);
    outcome.classes().addHole();
  }
}
