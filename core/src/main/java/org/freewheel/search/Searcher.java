package org.freewheel.search;

import java.util.function.Consumer;

/** Turns reads into result rows. It keeps scratch space, so each thread needs its own. */
public interface Searcher {
  /** Gives at least one row for each read, in the reads' order and then by query start. */
  void search(ReadBatch reads, Consumer<Hit> rows);
}
