package org.freewheel.compile;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.freewheel.base.Progress;
import org.freewheel.base.Workers;
import org.freewheel.compile.Contexts.Spelled;

/**
 * Splits classes until each state and label lead to just one class of the edge's target.
 *
 * <p>A class can settle before it has read as far as a successor had to. Its context is then
 * lengthened along the successor's, which may in turn be too long for its own predecessors.
 */
final class PullBack {
  /** Takes a source's context together with the target's contexts that it cannot tell apart. */
  private interface Conflicts {
    void accept(Spelled source, int labelLength, List<Spelled> targets);
  }

  private final Checkpoints checkpoints;
  private final States states;
  private final Int2ObjectMap<NavigableSet<byte[]>> splitsOfHub = new Int2ObjectOpenHashMap<>();
  private final IntLinkedOpenHashSet targetsToCheck = new IntLinkedOpenHashSet();

  private PullBack(Checkpoints checkpoints, States states) {
    this.checkpoints = checkpoints;
    this.states = states;
  }

  static States apply(Checkpoints checkpoints, States states, Workers workers, Progress progress) {
    progress.stage("Aligning contexts", checkpoints.chunks());
    PullBack pullBack = new PullBack(checkpoints, states);
    pullBack.findConflicts(workers, progress);
    pullBack.resolveConflicts();
    return pullBack.splitsOfHub.isEmpty() ? states : pullBack.splitStates();
  }

  private void findConflicts(Workers workers, Progress progress) {
    IntArrayList[] found = new IntArrayList[checkpoints.chunks()];
    Arrays.setAll(found, chunk -> new IntArrayList());
    workers.forEach(
        checkpoints.chunks(),
        () -> new Contexts(checkpoints, states),
        (contexts, chunk) -> {
          states.prefetch(chunk);
          checkpoints.forEachIn(
              chunk,
              (target, position) -> {
                if (!states.hasOneState(target) && outreadsASource(target, position)) {
                  forEachConflict(
                      contexts, target, (source, length, targets) -> found[chunk].add(target));
                }
              });
          progress.advance(1);
        });
    Arrays.stream(found).forEach(targetsToCheck::addAll);
  }

  /** Depths alone clear most targets, whose contexts then need not be spelled. */
  private boolean outreadsASource(int target, long position) {
    int longest = states.foldDepths(target, Math::max);
    boolean[] outreads = {false};
    checkpoints.forEachEdgeInto(
        position,
        (source, label, length) ->
            outreads[0] |=
                source != Checkpoints.INITIAL
                    && longest > length + states.foldDepths(source, Math::min));
    return outreads[0];
  }

  private void resolveConflicts() {
    Contexts contexts = new Contexts(checkpoints, states);
    while (!targetsToCheck.isEmpty()) {
      // Splits spread leftwards, so going from right to left checks few targets twice.
      forEachConflict(contexts, targetsToCheck.removeLastInt(), this::split);
    }
  }

  private void forEachConflict(Contexts contexts, int target, Conflicts conflicts) {
    List<Spelled> targets = withSplits(contexts.of(target));
    checkpoints.forEachEdgeInto(
        checkpoints.position(target),
        (source, label, length) -> {
          for (Spelled context : withSplits(contexts.of(source))) {
            List<Spelled> reached = Contexts.reached(context, label, length, targets);
            if (reached.size() > 1) {
              conflicts.accept(context, length, reached);
            }
          }
        });
  }

  private List<Spelled> withSplits(List<Spelled> contexts) {
    if (splitsOfHub.isEmpty()) {
      return contexts;
    }
    List<Spelled> parts = new ArrayList<>();
    for (Spelled whole : contexts) {
      NavigableSet<byte[]> splits = splitsOfHub.get(whole.hub());
      if (splits == null) {
        parts.add(whole);
      } else {
        splits.forEach(symbols -> parts.add(new Spelled(whole.state(), whole.hub(), symbols)));
      }
    }
    return parts;
  }

  private void split(Spelled source, int labelLength, List<Spelled> targets) {
    NavigableSet<byte[]> splits =
        splitsOfHub.computeIfAbsent(source.hub(), hub -> new TreeSet<>(Arrays::compare));
    splits.remove(source.symbols());
    for (Spelled target : targets) {
      splits.add(Arrays.copyOfRange(target.symbols(), labelLength, target.symbols().length));
    }
    for (int state = source.hub(); state < states.classLimit(source.hub()); state++) {
      targetsToCheck.addAndMoveToLast(states.checkpoint(state));
    }
  }

  private States splitStates() {
    long count = states.count();
    for (int hub : splitsOfHub.keySet()) {
      count += (splitsOfHub.get(hub).size() - 1L) * (states.classLimit(hub) - hub);
    }
    States.Builder split = new States.Builder(checkpoints.count(), count);
    int copied = 1;
    for (int hub : splitsOfHub.keySet().intStream().sorted().toArray()) {
      copyClasses(copied, hub, split);
      for (byte[] context : splitsOfHub.get(hub)) {
        copyClass(hub, context.length, split);
      }
      copied = states.classLimit(hub);
    }
    copyClasses(copied, states.count(), split);
    return split.build();
  }

  private void copyClasses(int from, int to, States.Builder split) {
    for (int hub = from; hub < to; hub = states.classLimit(hub)) {
      copyClass(hub, states.depth(hub), split);
    }
  }

  private void copyClass(int hub, int depth, States.Builder split) {
    split.addHub(states.checkpoint(hub), depth);
    for (int state = hub + 1, limit = states.classLimit(hub); state < limit; state++) {
      split.addMember(states.checkpoint(state));
    }
  }
}
