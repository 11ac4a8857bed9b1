package org.freewheel.compile;

import java.util.function.IntBinaryOperator;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;
import org.freewheel.succinct.Prefetch;

/**
 * The automaton's states in Wheeler order: the initial state, then one state for each checkpoint of
 * each class. A class's first state is its hub, which all labelled edges enter and from which
 * epsilon edges lead to the others.
 */
final class States {
  /** Ends a checkpoint's list of states. The initial state belongs to no checkpoint. */
  static final int NONE = 0;

  private static final int PREFETCHED = 256;

  private final int[] checkpointOfState;
  private final byte[] depthOfHub;
  private final BitVector hubs;

  /**
   * Complemented unless it is the checkpoint's only state and a hub. Most are, and for them this is
   * the only lookup.
   */
  private final int[] firstState;

  private final int[] nextState;
  private final Prefetch prefetch = new Prefetch();

  private States(Builder builder) {
    checkpointOfState = builder.checkpointOfState;
    depthOfHub = builder.depthOfHub;
    hubs = new BitVector(builder.hubs, count());
    firstState = new int[builder.checkpoints];
    nextState = new int[count()];
    for (int limit = count(); limit > 1; limit -= PREFETCHED) {
      int from = Math.max(1, limit - PREFETCHED);
      long loaded = 0;
      for (int state = from; state < limit; state++) {
        loaded += firstState[checkpointOfState[state]];
      }
      prefetch.keep(loaded);
      for (int state = limit - 1; state >= from; state--) {
        int checkpoint = checkpointOfState[state];
        nextState[state] = first(checkpoint);
        firstState[checkpoint] = nextState[state] == NONE && hubs.get(state) ? state : ~state;
      }
    }
  }

  int count() {
    return checkpointOfState.length;
  }

  int checkpoint(int state) {
    return checkpointOfState[state];
  }

  /** One for each hub, and for the initial state. This is the paper's B_min. */
  BitVector hubs() {
    return hubs;
  }

  int hub(int state) {
    return hubs.get(state) ? state : (int) hubs.select(hubs.rank(state) - 1);
  }

  /** The state after the last of this hub's class. */
  int classLimit(int hub) {
    return (int) hubs.nextOne(hub + 1L);
  }

  /** The length of the context of this hub's class. */
  int depth(int hub) {
    return Byte.toUnsignedInt(depthOfHub[hub]) + 1;
  }

  int first(int checkpoint) {
    return isPlain(checkpoint) ? firstState[checkpoint] : ~firstState[checkpoint];
  }

  /** The checkpoint's next state after this one, or {@link #NONE}. */
  int next(int checkpoint, int state) {
    return isPlain(checkpoint) ? NONE : nextState[state];
  }

  boolean hasOneState(int checkpoint) {
    return next(checkpoint, first(checkpoint)) == NONE;
  }

  int firstHub(int checkpoint) {
    return isPlain(checkpoint) ? first(checkpoint) : hub(first(checkpoint));
  }

  /** The lengths of the checkpoint's contexts, folded into one. */
  int foldDepths(int checkpoint, IntBinaryOperator fold) {
    int folded = depth(firstHub(checkpoint));
    for (int state = first(checkpoint); state != NONE; state = next(checkpoint, state)) {
      folded = fold.applyAsInt(folded, depth(hub(state)));
    }
    return folded;
  }

  /** Loads what is known of the first two states of each checkpoint in a chunk. */
  void prefetch(int chunk) {
    int from = chunk * Checkpoints.CHUNK;
    int[] listed = new int[Math.min(Checkpoints.CHUNK, firstState.length - from)];
    int count = 0;
    for (int i = 0; i < listed.length; i++) {
      listed[count] = ~firstState[from + i];
      count += firstState[from + i] >>> 31;
    }
    for (int round = 0; round < 2; round++) {
      long loaded = hubs.touch(listed, count);
      for (int i = 0; i < count; i++) {
        loaded += depthOfHub[listed[i]];
        listed[i] = nextState[listed[i]];
      }
      prefetch.keep(loaded);
    }
  }

  private boolean isPlain(int checkpoint) {
    return firstState[checkpoint] >= 0;
  }

  /** Takes the states after the initial one, in order. */
  static final class Builder {
    private final int checkpoints;
    private final int[] checkpointOfState;
    private final byte[] depthOfHub;
    private final long[] hubs;
    private int size = 1;

    Builder(int checkpoints, long states) {
      this.checkpoints = checkpoints;
      checkpointOfState = new int[Checkpoints.requireFits(states, "states")];
      depthOfHub = new byte[checkpointOfState.length];
      hubs = Bits.allocate(states);
      Bits.set(hubs, 0);
    }

    void addHub(int checkpoint, int depth) {
      Bits.set(hubs, size);
      depthOfHub[size] = (byte) (depth - 1);
      addMember(checkpoint);
    }

    void addMember(int checkpoint) {
      checkpointOfState[size++] = checkpoint;
    }

    States build() {
      return new States(this);
    }
  }
}
