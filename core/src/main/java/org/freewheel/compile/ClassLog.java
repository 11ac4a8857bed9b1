package org.freewheel.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.freewheel.base.Bytes;

/**
 * What one round made of one bucket's open groups, in order: finished classes, and holes for the
 * groups that stay open. The next round's log fills those holes.
 */
final class ClassLog {
  private static final int HOLE = Integer.MIN_VALUE;
  private static final int END_OF_GROUP = Integer.MIN_VALUE + 1;

  /** A checkpoint, complemented if it is the first of its class, or one of the marks above. */
  private final IntArrayList entries = new IntArrayList();

  private final Bytes depths = new Bytes();
  private int states;
  private int nextEntry;
  private int nextDepth;

  void addHub(int checkpoint, int depth) {
    depths.appendByte(depth - 1);
    addMember(~checkpoint);
  }

  void addMember(int checkpoint) {
    entries.add(checkpoint);
    states++;
  }

  void addHole() {
    entries.add(HOLE);
  }

  void endGroup() {
    entries.add(END_OF_GROUP);
  }

  void trim() {
    entries.trim();
  }

  int states() {
    return states;
  }

  /** Adds the classes of this round's next group. */
  static void replay(List<ClassLog> logs, int round, States.Builder states) {
    ClassLog log = logs.get(round);
    for (int entry = log.next(); entry != END_OF_GROUP; entry = log.next()) {
      if (entry == HOLE) {
        replay(logs, round + 1, states);
      } else if (entry < 0) {
        states.addHub(~entry, Byte.toUnsignedInt(log.depths.array()[log.nextDepth++]) + 1);
      } else {
        states.addMember(entry);
      }
    }
  }

  private int next() {
    return entries.getInt(nextEntry++);
  }
}
