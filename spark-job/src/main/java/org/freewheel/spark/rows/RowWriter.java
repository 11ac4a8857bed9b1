package org.freewheel.spark.rows;

import org.freewheel.search.Hit;

/** Writes hits in one output format. */
public interface RowWriter {
  void write(Batch batch, Hit hit);
}
