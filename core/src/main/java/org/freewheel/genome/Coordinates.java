package org.freewheel.genome;

import java.io.IOException;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.GraphPath;

/** Says where paths of a sequence graph lie in the input it came from. Immutable. */
public interface Coordinates {
  /** What the targets of locations are. */
  enum Kind {
    CONTIGS,
    WALKS,
    ALIGNMENT
  }

  Kind kind();

  /** Sets every field of {@code location}. Runs once for each row, so it must not allocate. */
  void place(GraphPath path, Location location);

  /**
   * What a path pays for following the link between two nodes: the alternative alleles that {@code
   * from} and the link itself stand for.
   */
  int detours(int from, int to);

  /** Whether the graph also holds the reverse complement of every path through this node. */
  default boolean holdsBothStrands(int node) {
    return false;
  }

  /** Whether locations can have reference columns. */
  default boolean hasReferencePath() {
    return false;
  }

  void write(BinaryOutput out) throws IOException;
}
