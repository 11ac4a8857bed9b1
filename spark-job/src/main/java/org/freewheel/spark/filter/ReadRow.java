package org.freewheel.spark.filter;

import static org.freewheel.spark.rows.Field.Type.INT;
import static org.freewheel.spark.rows.Field.Type.STRING;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.freewheel.spark.job.FlatRows;
import org.freewheel.spark.reads.ReadColumns;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.rows.Cells;
import org.freewheel.spark.rows.Field;
import org.jspecify.annotations.Nullable;

/**
 * A record in Spark's own row format: why it is skipped, then the columns to write, the mate last.
 */
record ReadRow(InternalRow row) {
  private static final int SKIPPED = 0;
  private static final int NAME = 1;
  private static final int SEQUENCE = 2;
  private static final int QUALITY = 3;
  private static final int HEADER = 4;
  private static final Field MATE = new Field(ReadColumns.MATE, INT);

  /** The columns of reads written as Parquet. */
  static List<Field> fields(ReadTable table) {
    List<Field> fields = new ArrayList<>();
    Stream.of(ReadColumns.NAME, ReadColumns.SEQUENCE, ReadColumns.QUALITY, ReadColumns.HEADER)
        .forEach(name -> fields.add(new Field(name, STRING)));
    fields.addAll(FlatRows.fields(table.whole().schema(), table.otherColumns()));
    if (table.hasMates()) {
      fields.add(MATE);
    }
    return fields;
  }

  /** Each row is valid until the next is taken. */
  static JavaRDD<ReadRow> select(Dataset<Row> reads, List<Field> fields) {
    List<Field> all = new ArrayList<>(fields);
    all.add(SKIPPED, new Field(ReadColumns.SKIPPED, STRING));
    if (!all.contains(MATE)) {
      all.add(MATE);
    }
    return FlatRows.select(reads, all).map(ReadRow::new);
  }

  ReadRow copy() {
    return new ReadRow(row.copy());
  }

  @Nullable String skipped() {
    return row.isNullAt(SKIPPED) ? null : row.getString(SKIPPED);
  }

  /** 1, 2, or 0 for a read that has no mate. */
  int mate() {
    int last = row.numFields() - 1;
    return row.isNullAt(last) ? 0 : row.getInt(last);
  }

  /** Parquet may hold a whole header here, so it is cut at white space. */
  String name() {
    byte[] text = bytes(NAME);
    int end = 0;
    while (end < text.length && (text[end] & 0xFF) > ' ') {
      end++;
    }
    return new String(text, 0, end, StandardCharsets.UTF_8);
  }

  byte[] header() {
    return bytes(row.isNullAt(HEADER) ? NAME : HEADER);
  }

  byte[] sequence() {
    return bytes(SEQUENCE);
  }

  int length() {
    return row.getUTF8String(SEQUENCE).numBytes();
  }

  /** Empty if there is none. */
  byte[] quality() {
    return bytes(QUALITY);
  }

  void write(List<Field> fields, Cells cells) {
    FlatRows.write(row, NAME, fields, cells);
    cells.endRow();
  }

  private byte[] bytes(int place) {
    return row.isNullAt(place) ? new byte[0] : row.getUTF8String(place).getBytes();
  }
}
