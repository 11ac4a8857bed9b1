package org.freewheel.index;

import java.io.IOException;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Bytes;
import org.freewheel.succinct.MonotoneSequence;

/** The names of an automaton's states, in Wheeler order, as one UTF-8 text. */
public final class StateNames {
  private final byte[] text;
  private final MonotoneSequence bounds;

  private StateNames(byte[] text, MonotoneSequence bounds) {
    this.text = text;
    this.bounds = bounds;
  }

  static StateNames of(Gnfa gnfa) {
    Bytes text = new Bytes();
    int[] bounds = new int[gnfa.states() + 1];
    for (int state = 0; state < gnfa.states(); state++) {
      bounds[state + 1] = text.append(gnfa.name(state)).length();
    }
    return new StateNames(text.toArray(), MonotoneSequence.of(bounds));
  }

  public int size() {
    return bounds.size() - 1;
  }

  public String get(int state) {
    return appendTo(new Bytes(), state).toString();
  }

  public Bytes appendTo(Bytes out, int state) {
    return out.append(text, bounds.get(state), bounds.get(state + 1));
  }

  void write(BinaryOutput out) throws IOException {
    out.writeBytes(text);
    bounds.write(out);
  }

  static StateNames read(BinaryInput in) throws IOException {
    return new StateNames(in.readBytes(), MonotoneSequence.read(in));
  }
}
