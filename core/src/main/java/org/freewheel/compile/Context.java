package org.freewheel.compile;

import org.freewheel.graph.Dna;
import org.freewheel.graph.PackedBases;

/** Scratch space for the bases that lead to a group. Depth 0 is the last of them. */
final class Context {
  static final int MAX_DEPTH = 256;

  private final long[] words = new long[MAX_DEPTH / Dna.BASES_PER_WORD];

  int base(int depth) {
    return (int) (words[depth >>> 5] >>> (2 * depth)) & 3;
  }

  void setBase(int depth, int base) {
    words[depth >>> 5] ^= (long) (base ^ base(depth)) << (2 * depth);
  }

  void appendTo(PackedBases store, int depth) {
    for (int done = 0; done < depth; done += Dna.BASES_PER_WORD) {
      store.append(words[done >>> 5], Math.min(Dna.BASES_PER_WORD, depth - done));
    }
  }

  void load(PackedBases store, long position, int depth) {
    for (int done = 0; done < depth; done += Dna.BASES_PER_WORD) {
      words[done >>> 5] = store.wordFrom(position + done);
    }
  }
}
