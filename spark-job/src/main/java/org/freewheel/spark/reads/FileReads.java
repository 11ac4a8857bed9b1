package org.freewheel.spark.reads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.freewheel.base.Progress;
import org.freewheel.format.ReadReader;
import org.freewheel.spark.storage.Storage;

/** FASTQ, FASTA, SAM, BAM and CRAM files as one reader for each partition, in input order. */
final class FileReads {
  /** A slice this many times a core's share of the input would leave the other cores waiting. */
  private static final double TOO_LARGE = 1.5;

  private FileReads() {}

  static JavaRDD<ReadReader> readers(
      SparkSession spark,
      ReadSource source,
      List<ReadFile> firsts,
      List<ReadFile> seconds,
      Progress progress)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Configuration hadoop = context.hadoopConfiguration();
    FileAccess files =
        new FileAccess(
            hadoop, CramReference.of(source.cramReference(), Storage.of(hadoop)).absolute());
    long total = Stream.concat(firsts.stream(), seconds.stream()).mapToLong(ReadFile::length).sum();
    long share = total / context.defaultParallelism();
    SlicePlanner planner = new SlicePlanner(context, files, sliceBytes(spark, share));

    List<Slice> slices = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      slices.addAll(
          source.pairsByPlace()
              ? planner.pairs(firsts.get(i), seconds.isEmpty() ? null : seconds.get(i))
              : planner.reads(firsts.get(i)));
    }
    for (Slice slice : slices) {
      if (slice.bytes() > TOO_LARGE * share && Spread.partitions(slice, planner.sliceBytes()) > 1) {
        progress.notice(
            slice.name()
                + " cannot be split, so one core reads it for all the others; for repeated runs,"
                + " turn it into Parquet with the convert command");
        return new Spread(slices, planner.sliceBytes(), files).apply(planner.tasks(slices));
      }
    }
    return planner.tasks(slices).map(slice -> slice.open(files));
  }

  /** The size that Spark would choose for splits of its own formats. */
  private static long sliceBytes(SparkSession spark, long share) {
    long most = JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes"));
    long least = JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.openCostInBytes"));
    return Math.max(1, Math.min(most, Math.max(least, share)));
  }
}
