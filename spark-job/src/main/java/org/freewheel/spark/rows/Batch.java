package org.freewheel.spark.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.freewheel.search.ReadBatch;

/** Reads that are searched together, and what their rows carry along. */
public final class Batch {
  public static final int NO_MATE = 0;

  public final ReadBatch reads = new ReadBatch();

  /** For each read 1, 2 or {@link #NO_MATE}. */
  public final IntArrayList mates = new IntArrayList();

  /** For each read, what writes its kept columns. Empty if no columns are kept. */
  public final List<Consumer<Cells>> kept = new ArrayList<>();

  public void clear() {
    reads.clear();
    mates.clear();
    kept.clear();
  }
}
