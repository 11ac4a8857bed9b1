package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freewheel.base.SortedLongs;

/** Spells the strings that lead to a position, leftwards and in colexicographic order. */
final class LeftWalk {
  /** Decides where the strings end. */
  interface Visitor {
    /** Returns true if the string read so far, of this many symbols, should grow no further. */
    boolean stopsAt(int depth);
  }

  private final Checkpoints checkpoints;
  private final List<LongArrayList> cursorsAtDepth = new ArrayList<>();
  private final byte[] symbols;

  LeftWalk(Checkpoints checkpoints, int maxDepth) {
    this.checkpoints = checkpoints;
    this.symbols = new byte[maxDepth];
    for (int depth = 0; depth <= maxDepth; depth++) {
      cursorsAtDepth.add(new LongArrayList());
    }
  }

  void from(long position, Visitor visitor) {
    standAt(0, position);
    grow(0, visitor);
  }

  /** Where the current string's walks stand after {@code depth} symbols, in ascending order. */
  LongArrayList cursors(int depth) {
    return cursorsAtDepth.get(depth);
  }

  int symbol(int depth) {
    return symbols[depth];
  }

  byte[] symbols(int depth) {
    return Arrays.copyOf(symbols, depth);
  }

  private void grow(int startDepth, Visitor visitor) {
    int depth = startDepth;
    long cursor = cursors(depth).getLong(0);
    if (cursors(depth).size() == 1 && cursor != Checkpoints.START) {
      // Inside a node there is one way to go.
      for (long run = checkpoints.runFrom(cursor); run > 1; run--) {
        symbols[depth++] = (byte) checkpoints.symbol(cursor--);
        standAt(depth, cursor);
        if (visitor.stopsAt(depth)) {
          return;
        }
      }
    }
    branch(depth, visitor);
  }

  private void standAt(int depth, long cursor) {
    cursors(depth).clear();
    cursors(depth).add(cursor);
  }

  private void branch(int depth, Visitor visitor) {
    LongArrayList cursors = cursors(depth);
    int present = 0;
    for (int i = 0; i < cursors.size(); i++) {
      present |= 1 << checkpoints.symbol(cursors.getLong(i));
    }
    for (; present != 0; present &= present - 1) {
      int symbol = Integer.numberOfTrailingZeros(present);
      LongArrayList next = cursors(depth + 1);
      next.clear();
      for (int i = 0; i < cursors.size(); i++) {
        if (checkpoints.symbol(cursors.getLong(i)) == symbol) {
          checkpoints.addNext(cursors.getLong(i), next);
        }
      }
      SortedLongs.sortDistinct(next);
      symbols[depth] = (byte) symbol;
      if (!visitor.stopsAt(depth + 1)) {
        grow(depth + 1, visitor);
      }
    }
  }
}
