package org.freewheel.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.freewheel.graph.Dna;
import org.freewheel.graph.PackedBases;

/** A batch of reads at 2 bits a base, each followed by its reverse complement. */
final class PackedReads {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private final PackedBases text = new PackedBases();
  private final LongArrayList starts = new LongArrayList();
  private final IntArrayList lengths = new IntArrayList();
  private final Parts runs = new Parts();

  void pack(ReadBatch reads) {
    text.truncate(0);
    starts.clear();
    lengths.clear();
    runs.clear();
    for (int read = 0; read < reads.size(); read++) {
      int from = reads.sequenceStart(read);
      int to = reads.sequenceEnd(read);
      long start = text.length();
      if (appendIfAllBases(reads.text(), from, to)) {
        runs.add(read, 0, to - from);
      } else {
        text.truncate(start);
        appendRuns(read, reads.text(), from, to);
      }
      starts.add(start);
      lengths.add((int) (text.length() - start));
      appendReverseComplement(start);
    }
  }

  PackedBases text() {
    return text;
  }

  /** In characters. */
  int length(int read) {
    return lengths.getInt(read);
  }

  /** The longest stretches of A, C, G and T, in order. Some may be empty. */
  Parts runs() {
    return runs;
  }

  /** Adds {@code [from, to)} of a read as a pattern, and for two strands its reverse complement. */
  void addTo(BatchSearch search, int read, int from, int to, int strands) {
    search.add(starts.getLong(read) + from, to - from);
    if (strands == 2) {
      search.add(starts.getLong(read) + 2L * length(read) - to, to - from);
    }
  }

  // Eight letters at a time, because a table lookup for each would cost as much as a third of the
  // search. Bits 1 and 2 of a letter tell the four bases apart, and fix what its other bits must
  // be.
  private boolean appendIfAllBases(byte[] letters, int from, int to) {
    long wrongBits = 0;
    int next = from;
    while (to - next >= Long.BYTES) {
      long word = 0;
      int count = 0;
      for (; count < Dna.BASES_PER_WORD && to - next >= Long.BYTES; next += Long.BYTES) {
        long eight = (long) EIGHT_BYTES.get(letters, next);
        long isT = (eight >>> 2) & ~(eight >>> 1) & EACH_BYTE;
        long expected = ('A' * EACH_BYTE) ^ (isT * 0x11);
        wrongBits |= (eight ^ expected) & ~(0x26 * EACH_BYTE) & ~isT;
        long codes = ((eight >>> 1) & (3 * EACH_BYTE)) ^ ((eight >>> 2) & EACH_BYTE);
        codes = (codes | (codes >>> 6)) & 0x000F000F000F000FL;
        codes = (codes | (codes >>> 12)) & 0x000000FF000000FFL;
        word |= ((codes | (codes >>> 24)) & 0xFFFF) << (2 * count);
        count += Long.BYTES;
      }
      text.append(word, count);
    }
    if (next < to) {
      long word = 0;
      for (int i = next; i < to; i++) {
        long code = Dna.code(letters[i]);
        wrongBits |= code & Dna.OTHER;
        word |= code << (2 * (i - next));
      }
      text.append(word, to - next);
    }
    return wrongBits == 0;
  }

  private void appendRuns(int read, byte[] letters, int from, int to) {
    int length = 0;
    int runStart = 0;
    for (int i = from; i < to; i++) {
      boolean continuesCharacter = (letters[i] & 0xC0) == 0x80 && i > from && letters[i - 1] < 0;
      if (continuesCharacter) {
        continue;
      }
      int code = Dna.code(letters[i]);
      if (code == Dna.OTHER) {
        runs.add(read, runStart, length);
        runStart = length + 1;
      }
      text.append(code, 1);
      length++;
    }
    runs.add(read, runStart, length);
  }

  private void appendReverseComplement(long start) {
    for (long end = text.length(); end > start; end -= Dna.BASES_PER_WORD) {
      int count = (int) Math.min(Dna.BASES_PER_WORD, end - start);
      text.append(Dna.reverseComplement(text.wordBefore(end)), count);
    }
  }
}
