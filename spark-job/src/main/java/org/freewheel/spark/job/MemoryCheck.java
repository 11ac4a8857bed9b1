package org.freewheel.spark.job;

import java.util.Locale;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.freewheel.base.BadInputException;

/**
 * Whether an index fits where it has to go.
 *
 * @param driverHeap in bytes
 * @param executorHeap in bytes; unlimited in local mode, which has no executors of its own
 */
public record MemoryCheck(long driverHeap, long executorHeap) {
  private static final long MIB = 1 << 20;
  private static final long GIB = 1 << 30;

  /** Every JVM holds the index, the blocks of its broadcast, and lookup tables of 0.3 its size. */
  private static final double HEAP_PER_BYTE = 2.3;

  /** What Spark sets aside for itself. */
  private static final long RESERVE = 300 * MIB;

  public static MemoryCheck of(SparkSession spark) {
    SparkContext context = spark.sparkContext();
    long executor = context.isLocal() ? Long.MAX_VALUE : context.executorMemory() * MIB;
    return new MemoryCheck(Runtime.getRuntime().maxMemory(), executor);
  }

  /** Refuses heaps that are too small, and names the settings to use. */
  public void require(long indexBytes) {
    long needed = (long) (HEAP_PER_BYTE * indexBytes) + RESERVE;
    // The advice leaves room for the tasks, and for what a collector keeps to itself.
    long advice = (needed + needed / 4) / GIB + 1;
    String driver = driverHeap < needed ? " --driver-memory " + advice + "g" : "";
    String executor = executorHeap < needed ? " --executor-memory " + advice + "g" : "";
    if (!driver.isEmpty() || !executor.isEmpty()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "an index of %,d MiB needs a heap of %,d MiB, not %,d; give%s%s before the command",
              indexBytes / MIB,
              needed / MIB,
              Math.min(driverHeap, executorHeap) / MIB,
              driver,
              executor));
    }
  }
}
