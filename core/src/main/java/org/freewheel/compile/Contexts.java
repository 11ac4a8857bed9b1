package org.freewheel.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells a checkpoint's contexts again when they are needed, so that none is stored. They are the
 * leaves of the tree of strings that lead to the checkpoint, and their depths, in order, tell
 * which.
 */
final class Contexts {
  /** A state, its class's hub, and the symbols of its context from the last to the first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Spelled(int state, int hub, byte[] symbols) {}

  private record Cached(int checkpoint, List<Spelled> contexts) {}

  private static final List<Spelled> OF_INITIAL_STATE =
      List.of(new Spelled(0, 0, new byte[] {Checkpoints.SENTINEL}));

  private final Checkpoints checkpoints;
  private final States states;
  private final LeftWalk walk;

  // An edge's source was mostly the target of an edge a moment ago.
  private final @Nullable Cached[] recent = new Cached[256];

  Contexts(Checkpoints checkpoints, States states) {
    this.checkpoints = checkpoints;
    this.states = states;
    this.walk = new LeftWalk(checkpoints, Context.MAX_DEPTH);
  }

  /** In Wheeler order. */
  List<Spelled> of(int checkpoint) {
    if (checkpoint == Checkpoints.INITIAL) {
      return OF_INITIAL_STATE;
    }
    Cached cached = recent[checkpoint % recent.length];
    if (cached == null || cached.checkpoint() != checkpoint) {
      cached = new Cached(checkpoint, new Speller(checkpoint).spell());
      recent[checkpoint % recent.length] = cached;
    }
    return cached.contexts();
  }

  /**
   * The target's contexts that agree with a source's context followed by a label, as far as both
   * go. There is always one; where there are more, the source's context is too short.
   */
  static List<Spelled> reached(Spelled source, int label, int length, List<Spelled> targets) {
    byte[] extended = new byte[length + source.symbols().length];
    for (int i = 0; i < length; i++) {
      extended[i] = (byte) (((label >>> (2 * (length - 1 - i))) & 3) + 1);
    }
    System.arraycopy(source.symbols(), 0, extended, length, source.symbols().length);
    int first = 0;
    for (int high = targets.size(); first < high; ) {
      int middle = (first + high) >>> 1;
      if (compareShared(targets.get(middle).symbols(), extended) < 0) {
        first = middle + 1;
      } else {
        high = middle;
      }
    }
    int limit = first;
    while (limit < targets.size() && compareShared(targets.get(limit).symbols(), extended) == 0) {
      limit++;
    }
    return targets.subList(first, limit);
  }

  /** Zero if one context is a suffix of the other. */
  static int compareShared(byte[] context, byte[] other) {
    int shared = Math.min(context.length, other.length);
    return Arrays.compare(context, 0, shared, other, 0, shared);
  }

  private final class Speller implements LeftWalk.Visitor {
    private final List<Spelled> spelled = new ArrayList<>();
    private final int checkpoint;
    private int state;
    private int hub;
    private int hubDepth;

    Speller(int checkpoint) {
      this.checkpoint = checkpoint;
    }

    List<Spelled> spell() {
      moveTo(states.first(checkpoint));
      walk.from(checkpoints.position(checkpoint), this);
      return spelled;
    }

    @Override
    public boolean stopsAt(int depth) {
      if (depth < hubDepth && walk.symbol(depth - 1) != Checkpoints.SENTINEL) {
        return false;
      }
      spelled.add(new Spelled(state, hub, walk.symbols(depth)));
      moveTo(states.next(checkpoint, state));
      return true;
    }

    private void moveTo(int nextState) {
      state = nextState;
      hub = states.hub(state);
      hubDepth = states.depth(hub);
    }
  }
}
