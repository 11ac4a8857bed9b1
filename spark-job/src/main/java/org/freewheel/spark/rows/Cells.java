package org.freewheel.spark.rows;

import org.freewheel.base.Bytes;

/** Takes a table's values, from left to right and row after row. */
public interface Cells {
  void addBytes(byte[] text, int from, int to);

  void addInt(int value);

  void addLong(long value);

  void addBoolean(boolean value);

  void addNull();

  void endRow();

  default void addBytes(Bytes text) {
    addBytes(text.array(), 0, text.length());
  }
}
