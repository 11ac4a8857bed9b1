package org.freewheel.spark.filter;

import java.io.IOException;
import java.util.List;
import org.freewheel.spark.job.PartFiles;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.rows.ParquetTable;

/** Writes reads as Parquet, a row for each. */
final class ParquetSink implements ReadSink {
  private final List<Field> fields;
  private final ParquetTable table;

  ParquetSink(List<Field> fields, PartFiles files) throws IOException {
    this.fields = fields;
    table = new ParquetTable(fields, files.create(".parquet"));
  }

  @Override
  public void write(ReadRow single) {
    single.write(fields, table);
  }

  @Override
  public void write(ReadRow first, ReadRow second) {
    write(first);
    write(second);
  }

  @Override
  public void finish() throws IOException {
    table.finish();
  }
}
