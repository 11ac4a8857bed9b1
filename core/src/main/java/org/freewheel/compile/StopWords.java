package org.freewheel.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Strings that no context may grow past, in a trie. Every context stops at the same words, so the
 * contexts on both ends of an edge stay consistent.
 */
final class StopWords {
  private static final int ABSENT = 0;
  private static final int WORD_ENDS = -1;

  private final IntArrayList children = new IntArrayList(new int[4]);
  private int count;

  int count() {
    return count;
  }

  /** Adds a context that does not yet start with a stop word and is as long as any before it. */
  void add(Context context, int depth) {
    int slot = context.base(depth - 1);
    for (int i = depth - 2; i >= 0; i--) {
      if (children.getInt(slot) == ABSENT) {
        children.set(slot, children.size());
        children.size(children.size() + 4);
      }
      slot = children.getInt(slot) + context.base(i);
    }
    children.set(slot, WORD_ENDS);
    count++;
  }

  /** Whether the context, cut at this depth, starts with a stop word. */
  boolean start(Context context, int depth) {
    int node = 0;
    for (int i = depth - 1; i >= 0; i--) {
      node = children.getInt(node + context.base(i));
      if (node <= ABSENT) {
        break;
      }
    }
    return node == WORD_ENDS;
  }
}
