package org.freewheel.compile;

import java.util.Locale;
import org.freewheel.base.BadInputException;

/** Refuses a build that cannot fit in the heap, before the long part of it starts. */
final class BuildMemory {
  private static final long MIB = 1 << 20;
  private static final long GIB = 1 << 30;

  /** While edges are linked, each checkpoint has at least a state of 13 bytes and an edge of 8. */
  private static final long LEAST_PER_CHECKPOINT = 21;

  /** Leaves room for growing lists, the graph's links and the collector. */
  private static final long AMPLE_PER_CHECKPOINT = 42;

  private BuildMemory() {}

  static void require(long bases, int checkpoints, long heap) {
    long graph = 3 * bases / Byte.SIZE; // Two bits for the base, and one to mark a checkpoint.
    long least = graph + LEAST_PER_CHECKPOINT * checkpoints;
    if (heap < least) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "indexing %,d bases needs a heap of well over %,d MiB, not %,d;"
                  + " give --driver-memory %dg before the command",
              bases,
              least / MIB,
              heap / MIB,
              (graph + AMPLE_PER_CHECKPOINT * checkpoints) / GIB + 1));
    }
  }
}
