package org.freewheel.search;

import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;

/** Picks the searcher for a kind of index. */
public final class Searchers {
  private Searchers() {}

  public static Searcher of(Index index, SearchOptions options) {
    return index instanceof GenomeIndex genome
        ? new GenomeSearcher(genome, options)
        : new AutomatonSearcher((AutomatonIndex) index, options);
  }
}
