package org.freewheel.spark.filter;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.freewheel.index.Index;
import org.freewheel.search.Searchers;
import org.freewheel.spark.job.PartFiles;
import org.freewheel.spark.job.SharedIndex;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.reads.ReadColumns;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.storage.StagedFolder;

/** Writes the reads that match an index, or those that do not. Mates stay together. */
public record FilterJob(ReadTable reads, FilterOptions options, ReadFormat format) {

  /** Finds on the driver what would otherwise fail in every task. */
  public void check(Index index) {
    Searchers.of(index, options.search());
  }

  public Tally run(SharedIndex index, StagedFolder folder) throws IOException {
    List<Field> fields = ReadRow.fields(reads);
    boolean matesMayBeApart = reads.hasMates() && !reads.hasMatesInStep();
    Dataset<Row> rows = matesMayBeApart ? bringMatesTogether(reads.whole()) : reads.whole();
    return PartFiles.write(
        ReadRow.select(rows, fields),
        folder,
        task(index, options, format, fields, TextSink.suffixes(format, reads)));
  }

  /** Replaces the part files of each kind by one file, {@code reads_1.fastq.gz} and so on. */
  public void joinParts(StagedFolder folder) throws IOException {
    FileSystem system = folder.fileSystem();
    byte[] endBlock = BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK;
    for (String suffix : TextSink.suffixes(format, reads)) {
      FileStatus[] parts =
          system.listStatus(folder.path(), file -> file.getName().endsWith(suffix));
      Arrays.sort(parts, Comparator.comparingInt(part -> partNumber(part, suffix)));
      try (OutputStream whole = system.create(new Path(folder.path(), "reads" + suffix))) {
        for (FileStatus part : parts) {
          // Some readers stop at the first end-of-file block.
          try (InputStream blocks = system.open(part.getPath())) {
            IOUtils.copyBytes(blocks, whole, part.getLen() - endBlock.length, false);
          }
          system.delete(part.getPath(), false);
        }
        whole.write(endBlock);
      }
    }
  }

  private static int partNumber(FileStatus part, String suffix) {
    String name = part.getPath().getName();
    return Integer.parseInt(name, "part-".length(), name.length() - suffix.length(), 10);
  }

  private static PartFiles.Task<ReadRow> task(
      SharedIndex index,
      FilterOptions options,
      ReadFormat format,
      List<Field> fields,
      List<String> suffixes) {
    return (records, files) -> {
      ReadSink sink =
          format == ReadFormat.PARQUET
              ? new ParquetSink(fields, files)
              : new TextSink(format, suffixes, files);
      return new Sieve(index.get(), options, sink).run(records);
    };
  }

  /**
   * An ending of .1 or .2 may be a mate's number or, as in SRA's names, a pair's. Both readings
   * sort mates next to each other among the few names that differ in nothing else.
   */
  private static Dataset<Row> bringMatesTogether(Dataset<Row> rows) {
    Column name = regexp_replace(col(ReadColumns.NAME), "(?s)(/\\d)?(\\s.*)?$", "");
    Column stem = regexp_replace(name, "[._][12]$", "");
    return rows.repartition(stem).sortWithinPartitions(stem, name, col(ReadColumns.MATE));
  }
}
