package org.freewheel.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freewheel.spark.rows.Cells;
import org.jspecify.annotations.Nullable;

/** Collects cells as Spark's public rows. */
final class RowCells implements Cells {
  private final List<@Nullable Object> values = new ArrayList<>();
  private List<Row> rows = new ArrayList<>();

  void addAll(Row row) {
    for (int field = 0; field < row.length(); field++) {
      values.add(row.get(field));
    }
  }

  /** The rows that have ended since the last call. */
  List<Row> take() {
    List<Row> taken = rows;
    rows = new ArrayList<>();
    return taken;
  }

  @Override
  public void addBytes(byte[] text, int from, int to) {
    values.add(new String(text, from, to - from, UTF_8));
  }

  @Override
  public void addInt(int value) {
    values.add(value);
  }

  @Override
  public void addLong(long value) {
    values.add(value);
  }

  @Override
  public void addBoolean(boolean value) {
    values.add(value);
  }

  @Override
  public void addNull() {
    values.add(null);
  }

  @Override
  public void endRow() {
    rows.add(RowFactory.create(values.toArray()));
    values.clear();
  }
}
