package org.freewheel.search;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.freewheel.genome.Location;
import org.freewheel.graph.GraphPath;

/**
 * The different locations of one pattern, in the order found, each with the ends of its best path.
 * A short pattern can have millions, so they are kept as numbers and spelled out when written.
 */
final class FoundLocations {
  static final int ABSENT = -1;

  private static final int START_KEY = 0;
  private static final int END_KEY = 1;
  private static final int SAME_START = 2;
  private static final int FIRST_BASE = 3;
  private static final int LAST_BASE = 4;
  private static final int DETOURS = 5;
  private static final int TAIL = 6;
  private static final int FIELDS = 7;

  private final Long2IntOpenHashMap latestWithStart = new Long2IntOpenHashMap(256);
  private long[] fields = new long[16 * FIELDS];
  private int size;

  FoundLocations() {
    latestWithStart.defaultReturnValue(ABSENT);
  }

  void clear() {
    for (; size > 0; size--) {
      latestWithStart.remove(field(size - 1, START_KEY));
    }
  }

  int size() {
    return size;
  }

  int indexOf(Location location) {
    int index = latestWithStart.get(location.startKey);
    while (index != ABSENT && field(index, END_KEY) != location.endKey) {
      index = (int) field(index, SAME_START);
    }
    return index;
  }

  void add(Location location, GraphPath path, int tail) {
    if (size * FIELDS == fields.length) {
      fields = Arrays.copyOf(fields, Math.multiplyExact(2, fields.length));
    }
    fields[size * FIELDS + START_KEY] = location.startKey;
    fields[size * FIELDS + END_KEY] = location.endKey;
    fields[size * FIELDS + SAME_START] = latestWithStart.put(location.startKey, size);
    fields[size * FIELDS + TAIL] = tail;
    setPath(size++, location, path);
  }

  void setPath(int index, Location location, GraphPath path) {
    fields[index * FIELDS + FIRST_BASE] = path.firstBase;
    fields[index * FIELDS + LAST_BASE] = path.lastBase;
    fields[index * FIELDS + DETOURS] = location.detours;
  }

  long firstBase(int index) {
    return field(index, FIRST_BASE);
  }

  long lastBase(int index) {
    return field(index, LAST_BASE);
  }

  int detours(int index) {
    return (int) field(index, DETOURS);
  }

  int tail(int index) {
    return (int) field(index, TAIL);
  }

  private long field(int index, int field) {
    return fields[index * FIELDS + field];
  }
}
