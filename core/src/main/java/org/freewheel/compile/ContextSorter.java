package org.freewheel.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.freewheel.base.Progress;
import org.freewheel.base.Workers;
import org.freewheel.compile.CompileOptions.Limits;
import org.freewheel.compile.GroupSplitter.Outcome;

/**
 * Sorts the checkpoints by the strings that lead to them, into classes whose contexts are no
 * suffixes of each other.
 *
 * <p>Contexts grow in rounds. Within a round the buckets are independent; between rounds, when all
 * open groups have one depth, the crowded ones become stop words. So every stop word is known
 * before a longer context could pass it, and threads have no say in the result.
 */
final class ContextSorter {
  /**
   * The classes and what bounded them.
   *
   * @param exactLength the shortest context of an unsettled class, if there is one
   * @param overBudget the checkpoints that were crowded while the budget was spent
   */
  record Result(States states, int exactLength, int stopWords, BitSet overBudget) {}

  private static final int MIN_ROUND = 8;
  private static final int MAX_ROUND = 32;

  private final Checkpoints checkpoints;
  private final Limits limits;
  private final Workers workers;
  private final Progress progress;
  private final StopWords stopWords = new StopWords();
  private final BitSet overBudget = new BitSet();
  private final OpenGroups[] open;
  private final List<List<ClassLog>> logs = new ArrayList<>();
  private final byte[] groupsOfCheckpoint;
  private int exactLength = Integer.MAX_VALUE;

  private ContextSorter(Checkpoints checkpoints, CompileOptions options, Progress progress) {
    this.checkpoints = checkpoints;
    this.limits = options.limits();
    this.workers = new Workers(options.threads());
    this.progress = progress;
    this.open = Buckets.deal(checkpoints, limits.depth(), workers).toArray(OpenGroups[]::new);
    this.groupsOfCheckpoint = new byte[checkpoints.count()];
    for (int bucket = 0; bucket < open.length; bucket++) {
      logs.add(new ArrayList<>());
    }
  }

  static Result sort(Checkpoints checkpoints, CompileOptions options, Progress progress) {
    progress.stage("Sorting contexts", checkpoints.count());
    return new ContextSorter(checkpoints, options, progress).run();
  }

  private Result run() {
    int longestRound = MAX_ROUND;
    while (openPairs() > 0) {
      int depth = open[0].depth();
      int length = Math.min(plannedRound(depth), longestRound);
      if (tryRound(depth + length, length == 1)) {
        stopCrowdedGroups(depth + length);
        longestRound = Math.min(2 * longestRound, MAX_ROUND);
      } else {
        longestRound = length / 2;
      }
    }
    return new Result(collectStates(), exactLength, stopWords.count(), overBudget);
  }

  private int plannedRound(int depth) {
    int toCrowding = limits.crowdingDepth() - depth;
    int length = toCrowding > 0 ? toCrowding : Math.max(MIN_ROUND, depth / 4);
    return Math.min(length, limits.depth() - depth);
  }

  /** Changes nothing and returns false if the graph branches too much for so long a round. */
  private boolean tryRound(int end, boolean atAnyCost) {
    AtomicLong forksLeft =
        new AtomicLong(atAnyCost ? Long.MAX_VALUE : limits.budget() + openPairs() / 2);
    Outcome[] outcomes = new Outcome[open.length];
    List<GroupSplitter> splitters =
        workers.forEach(
            open.length,
            () -> new GroupSplitter(checkpoints, stopWords, limits.depth(), end, forksLeft),
            (splitter, bucket) -> {
              outcomes[bucket] = splitter.split(open[bucket]);
              progress.advance(Math.max(0, open[bucket].pairs() - outcomes[bucket].open().pairs()));
            });
    if (forksLeft.get() < 0) {
      return false;
    }
    for (int bucket = 0; bucket < open.length; bucket++) {
      if (open[bucket].groups() > 0) {
        logs.get(bucket).add(outcomes[bucket].classes());
      }
      open[bucket] = outcomes[bucket].open();
    }
    for (GroupSplitter splitter : splitters) {
      exactLength = Math.min(exactLength, splitter.shortestUnsettled());
    }
    return true;
  }

  private void stopCrowdedGroups(int depth) {
    boolean early = depth < limits.crowdingDepth();
    if ((early && openPairs() <= (long) checkpoints.count() + limits.budget()) || !countGroups()) {
      return;
    }
    Context context = new Context();
    for (OpenGroups groups : open) {
      for (int group = 0; group < groups.groups(); group++) {
        boolean crowded = false;
        for (int pair = groups.firstPair(group); pair < groups.firstPair(group + 1); pair++) {
          if (groupsOfCheckpoint[groups.checkpoint(pair)] > limits.crowd()) {
            crowded = true;
            if (early) {
              overBudget.set(groups.checkpoint(pair));
            }
          }
        }
        if (crowded) {
          groups.loadContext(group, context);
          stopWords.add(context, depth);
        }
      }
    }
  }

  /** Counts each checkpoint's open groups, up to one too many; returns whether any has that. */
  private boolean countGroups() {
    Arrays.fill(groupsOfCheckpoint, (byte) 0);
    boolean anyCrowded = false;
    for (OpenGroups groups : open) {
      for (int group = 0; group < groups.groups(); group++) {
        int previous = -1;
        for (int pair = groups.firstPair(group); pair < groups.firstPair(group + 1); pair++) {
          int checkpoint = groups.checkpoint(pair);
          if (checkpoint != previous && groupsOfCheckpoint[checkpoint] <= limits.crowd()) {
            anyCrowded |= ++groupsOfCheckpoint[checkpoint] > limits.crowd();
          }
          previous = checkpoint;
        }
      }
    }
    return anyCrowded;
  }

  private long openPairs() {
    return Arrays.stream(open).mapToLong(OpenGroups::pairs).sum();
  }

  private States collectStates() {
    long count = logs.stream().flatMap(List::stream).mapToLong(ClassLog::states).sum();
    States.Builder states = new States.Builder(checkpoints.count(), count + 1);
    for (List<ClassLog> rounds : logs) {
      ClassLog.replay(rounds, 0, states);
      rounds.clear();
    }
    return states.build();
  }
}
