package org.freewheel.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.freewheel.graph.Dna;
import org.freewheel.graph.PackedBases;

/** A batch of reads at 2 bits a base, each followed by its reverse complement. */
final class PackedReads {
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
      if (text.appendIfAllBases(reads.text(), from, to)) {
        runs.add(read, 0, to - from);
      } else {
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
  void addTo(Patterns patterns, int read, int from, int to, int strands) {
    patterns.add(starts.getLong(read) + from, to - from);
    if (strands == 2) {
      patterns.add(starts.getLong(read) + 2L * length(read) - to, to - from);
    }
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
