package org.freewheel.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A reusable list of stretches {@code [from, to)} of the reads in a batch. */
final class Parts {
  private final IntArrayList fields = new IntArrayList();

  void clear() {
    fields.clear();
  }

  void add(int read, int from, int to) {
    fields.add(read);
    fields.add(from);
    fields.add(to);
  }

  void addAll(Parts others) {
    fields.addElements(fields.size(), others.fields.elements(), 0, others.fields.size());
  }

  int size() {
    return fields.size() / 3;
  }

  int read(int part) {
    return fields.getInt(3 * part);
  }

  int from(int part) {
    return fields.getInt(3 * part + 1);
  }

  int to(int part) {
    return fields.getInt(3 * part + 2);
  }

  int length(int part) {
    return to(part) - from(part);
  }
}
