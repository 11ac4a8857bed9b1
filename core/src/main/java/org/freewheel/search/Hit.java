package org.freewheel.search;

import org.freewheel.genome.Location;
import org.jspecify.annotations.Nullable;

/** One result row. The searcher reuses the object, so copy what must outlive the call. */
public final class Hit {
  /** The read's place in its batch. */
  public int read;

  /** The read's length in characters. */
  public int length;

  /** False on the only row of a read without a match. */
  public boolean matched;

  public int queryStart;
  public int queryEnd;

  /** Whether it was the reverse complement that matched. */
  public boolean reverse;

  /** The hit interval. An automaton sets it on unmatched rows too; a genome sets -1 there. */
  public long lo;

  public long hi;
  public int tail;
  public Location location = new Location();
  public boolean truncated;

  /** Null for genomes. */
  public @Nullable Boolean accepted;
}
