package org.freewheel.spark.filter;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.freewheel.spark.job.PartFiles;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.storage.StagedFolder;

/** Writes reads as Parquet, in their order. */
public final class ConvertJob {
  private ConvertJob() {}

  /** In the tally, every read is unmatched. */
  public static Tally run(ReadTable reads, StagedFolder folder) throws IOException {
    List<Field> fields = ReadRow.fields(reads);
    return PartFiles.write(
        ReadRow.select(reads.whole(), fields),
        folder,
        (records, files) -> copy(records, new ParquetSink(fields, files)));
  }

  private static Tally copy(Iterator<ReadRow> records, ReadSink sink) throws IOException {
    Tally tally = new Tally();
    while (records.hasNext()) {
      ReadRow record = records.next();
      String skipped = record.skipped();
      if (skipped == null) {
        tally.addRead(record.length(), 0, false);
        sink.write(record);
      } else {
        tally.skip(skipped);
      }
    }
    sink.finish();
    return tally;
  }
}
