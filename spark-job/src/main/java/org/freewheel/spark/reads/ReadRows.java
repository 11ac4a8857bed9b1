package org.freewheel.spark.reads;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.Arrays;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.jspecify.annotations.Nullable;

/** The records of a reader as rows of {@link ReadColumns}. */
final class ReadRows extends Pull<Row> {
  // Text goes in as bytes and is cast, which spares decoding and encoding it.
  private static final StructType SCHEMA =
      new StructType()
          .add(ReadColumns.NAME, BinaryType)
          .add(ReadColumns.SEQUENCE, BinaryType)
          .add(ReadColumns.QUALITY, BinaryType)
          .add(ReadColumns.HEADER, BinaryType)
          .add(ReadColumns.MATE, IntegerType)
          .add(ReadColumns.SKIPPED, StringType);

  private final Read read = new Read();
  private final ReadReader reads;
  private final boolean whole;

  private ReadRows(ReadReader reads, boolean whole) {
    this.reads = closeWithTask(reads);
    this.whole = whole;
  }

  /** Unless the rows are to be {@code whole}, qualities and headers are left null. */
  static Dataset<Row> table(SparkSession spark, JavaRDD<ReadReader> readers, boolean whole) {
    return spark
        .createDataFrame(readers.flatMap(reads -> new ReadRows(reads, whole)), SCHEMA)
        .select(
            functions.col(ReadColumns.NAME).cast(StringType).as(ReadColumns.NAME),
            functions.col(ReadColumns.SEQUENCE).cast(StringType).as(ReadColumns.SEQUENCE),
            functions.col(ReadColumns.QUALITY).cast(StringType).as(ReadColumns.QUALITY),
            functions.col(ReadColumns.HEADER).cast(StringType).as(ReadColumns.HEADER),
            functions.col(ReadColumns.MATE),
            functions.col(ReadColumns.SKIPPED));
  }

  static ReadReader closeWithTask(ReadReader reads) {
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> reads.close());
    return reads;
  }

  @Override
  @Nullable Row pull() {
    if (!reads.next(read)) {
      return null;
    }
    int quality = read.qualityStart;
    return RowFactory.create(
        copy(read.nameStart, read.nameEnd),
        read.skipped == null ? copy(read.sequenceStart, read.sequenceEnd) : null,
        whole && read.hasQuality() ? copy(quality, quality + read.length()) : null,
        whole && read.headerEnd > read.nameEnd ? copy(read.nameStart, read.headerEnd) : null,
        read.mate == 0 ? null : read.mate,
        read.skipped);
  }

  private byte[] copy(int from, int to) {
    return Arrays.copyOfRange(read.text, from, to);
  }
}
