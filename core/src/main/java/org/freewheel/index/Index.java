package org.freewheel.index;

import java.io.IOException;
import java.util.Map;
import org.freewheel.base.BinaryOutput;

/** A Wheeler automaton and what its states stand for. Immutable, so threads can share it. */
public interface Index {
  WheelerIndex automaton();

  /** What this kind of index adds to {@link IndexInfo}, in the order to show it. */
  Map<String, Object> info();

  void write(BinaryOutput out) throws IOException;
}
