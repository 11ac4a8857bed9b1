package org.freewheel.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freewheel.spark.reads.ReadColumns;
import org.freewheel.spark.reads.ReadSource;
import org.freewheel.spark.reads.ReadTable;
import org.jspecify.annotations.Nullable;

/**
 * Sequencing reads as DataFrames of {@code name}, {@code sequence}, {@code quality}, {@code header}
 * (where it holds more than the name) and, where the input marks mates, {@code mate}.
 *
 * <p>A path is a file, folder or glob, local or a Hadoop URI. Secondary and supplementary
 * alignments are left out, and reverse-strand records are turned back to the read as sequenced.
 */
public final class Reads {
  private Reads() {}

  /** Reads FASTQ, FASTA, SAM, BAM or Parquet, plain or compressed, as told by the content. */
  public static Dataset<Row> load(SparkSession spark, String path) throws IOException {
    return load(spark, path, List.of(), null);
  }

  /** Reads FASTQ or FASTA files of first and of second mates. */
  public static Dataset<Row> loadPairs(SparkSession spark, String firsts, String seconds)
      throws IOException {
    return load(spark, firsts, List.of(seconds), null);
  }

  /** Reads CRAM, with the FASTA that it was made against. */
  public static Dataset<Row> loadCram(SparkSession spark, String path, String reference)
      throws IOException {
    return load(spark, path, List.of(), reference);
  }

  private static Dataset<Row> load(
      SparkSession spark, String path, List<String> mates, @Nullable String reference)
      throws IOException {
    ReadSource source =
        new ReadSource(List.of(path), mates, false, null, null, List.of(), reference);
    return ReadTable.open(spark, source, Notices.STDERR)
        .whole()
        .where(col(ReadColumns.SKIPPED).isNull())
        .drop(ReadColumns.SKIPPED);
  }
}
