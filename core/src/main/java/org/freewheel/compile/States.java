package org.freewheel.compile;

import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Bits;

/**
 * The automaton's states in Wheeler order: the initial state, then one state for each checkpoint of
 * each class. A class's first state is its hub, which all labelled edges enter and from which
 * epsilon edges lead to the others.
 */
final class States {
  /** Ends a checkpoint's list of states. The initial state belongs to no checkpoint. */
  static final int NONE = 0;

  private final int[] checkpointOfState;
  private final byte[] depthOfHub;
  private final BitVector hubs;

  /** Complemented where the checkpoint has further states, which saves most of them a lookup. */
  private final int[] firstState;

  private final int[] nextState;

  private States(Builder builder) {
    checkpointOfState = builder.checkpointOfState;
    depthOfHub = builder.depthOfHub;
    hubs = new BitVector(builder.hubs, count());
    firstState = new int[builder.checkpoints];
    nextState = new int[count()];
    for (int state = count() - 1; state > 0; state--) {
      int later = firstState[checkpointOfState[state]];
      nextState[state] = later < 0 ? ~later : later;
      firstState[checkpointOfState[state]] = later == NONE ? state : ~state;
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

  boolean hasOneState(int checkpoint) {
    return firstState[checkpoint] >= 0;
  }

  int first(int checkpoint) {
    return hasOneState(checkpoint) ? firstState[checkpoint] : ~firstState[checkpoint];
  }

  /** The checkpoint's next state after this one, or {@link #NONE}. */
  int next(int checkpoint, int state) {
    return hasOneState(checkpoint) ? NONE : nextState[state];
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
