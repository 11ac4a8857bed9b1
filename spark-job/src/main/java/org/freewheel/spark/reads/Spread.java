package org.freewheel.spark.reads;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.freewheel.base.Bytes;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Hands the reads of slices that cannot be split, such as gzip files, on to several partitions.
 * Each gets the reads of one stretch of the stored file, so their order and their pairs survive.
 */
final class Spread implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int CHUNK_BYTES = 1 << 16;

  private final FileAccess files;
  // Slice i goes to the partitions from firstPartition[i] up to firstPartition[i + 1].
  private final int[] firstPartition;

  Spread(List<Slice> slices, long sliceBytes, FileAccess files) {
    this.files = files;
    firstPartition = new int[slices.size() + 1];
    for (int i = 0; i < slices.size(); i++) {
      firstPartition[i + 1] = firstPartition[i] + partitions(slices.get(i), sliceBytes);
    }
  }

  static int partitions(Slice slice, long sliceBytes) {
    return (int) Math.max(1, Math.round((double) slice.bytes() / sliceBytes));
  }

  /** Takes one slice a partition, and gives one reader a partition. */
  JavaRDD<ReadReader> apply(JavaRDD<Slice> tasks) {
    return tasks
        .flatMapToPair(slice -> new Chunks(slice, TaskContext.getPartitionId()))
        .repartitionAndSortWithinPartitions(
            new ByHighHalf(firstPartition[tasks.getNumPartitions()]))
        .values()
        .mapPartitions(
            chunks -> List.<ReadReader>of(new ChainedReads<>(chunks, PackedReads::new)).iterator());
  }

  /** Packed reads, each under a key that holds its partition and then its serial number. */
  private final class Chunks extends Pull<Tuple2<Long, byte[]>> {
    private final Read read = new Read();
    private final Bytes chunk = new Bytes();
    private final ReadReader reads;
    private final long sliceBytes;
    private final int slice;
    private long bytesRead;
    private int serial;

    Chunks(Slice source, int slice) {
      this.slice = slice;
      sliceBytes = Math.max(1, source.bytes());
      reads = ReadRows.closeWithTask(source.open(files.metered(bytes -> bytesRead += bytes)));
    }

    @Override
    @Nullable Tuple2<Long, byte[]> pull() {
      int partitions = firstPartition[slice + 1] - firstPartition[slice];
      long partition =
          firstPartition[slice] + Math.min(partitions - 1, bytesRead * partitions / sliceBytes);
      chunk.clear();
      for (int count = 0; (chunk.length() < CHUNK_BYTES || count % 2 == 1) && reads.next(read); ) {
        PackedReads.append(read, chunk);
        count++;
      }
      return chunk.isEmpty() ? null : new Tuple2<>((partition << 32) | serial++, chunk.toArray());
    }
  }

  private static final class ByHighHalf extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int partitions;

    ByHighHalf(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object key) {
      return (int) ((Long) key >>> 32);
    }
  }
}
