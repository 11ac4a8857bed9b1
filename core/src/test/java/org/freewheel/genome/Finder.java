package org.freewheel.genome;

import java.util.List;

/** Finds all locations of a read, on both strands. */
interface Finder {
  List<Row> find(String read);

  default List<String> describe(String read) {
    return find(read).stream().map(Row::toString).toList();
  }
}
