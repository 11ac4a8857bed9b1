package org.freewheel.genome;

import it.unimi.dsi.fastutil.Hash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.format.FastaReader;
import org.freewheel.format.FieldReader;
import org.freewheel.graph.Dna;
import org.jspecify.annotations.Nullable;

/** A row of an alignment that is read column by column, and its context: its last few bases. */
final class AlignedRow {
  static final int GAP = -1;

  /** Compares rows that have a context by that alone. */
  static final Hash.Strategy<AlignedRow> BY_CONTEXT = new ByContext();

  private static final int MAX_COLUMNS = 1_000_000_000;
  private static final int RADIX = 0x01000193;

  // As columns are read, the codes of the bases since the last unknown letter replace the letters.
  private final byte[] letters;
  private final int contextLength;
  private int bases;
  private int hash;
  private int oldestWeight = 1;

  private AlignedRow(byte[] letters, int contextLength) {
    this.letters = letters;
    this.contextLength = contextLength;
  }

  static List<AlignedRow> readAll(Input input, int contextLength) {
    List<AlignedRow> rows = new ArrayList<>();
    Bytes letters = new Bytes();
    try (FastaReader fasta = FastaReader.open(input)) {
      while (fasta.nextRecord()) {
        AlignedRow row = new AlignedRow(readLetters(fasta, letters), contextLength);
        rows.add(row);
        if (row.width() != rows.get(0).width()) {
          throw fasta.error(
              fasta.headerLine(),
              "row %s has %d columns, but the first has %d; give unaligned FASTA as --reference"
                  .formatted(FieldReader.quote(fasta.name()), row.width(), rows.get(0).width()));
        }
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(input.name() + ": the file holds no sequence");
    }
    return rows;
  }

  int width() {
    return letters.length;
  }

  /** Takes each column once, in order. Returns a base's code, {@link Dna#OTHER} or {@link #GAP}. */
  int advance(int column) {
    if (letters[column] == '-' || letters[column] == '.') {
      return GAP;
    }
    int code = Dna.code(letters[column]);
    if (code == Dna.OTHER) {
      bases = 0;
      hash = 0;
      oldestWeight = 1;
      return code;
    }
    if (hasContext()) {
      hash = hash * RADIX + code - oldestWeight * letters[bases - contextLength];
    } else {
      hash = hash * RADIX + code;
      oldestWeight *= RADIX;
    }
    letters[bases++] = (byte) code;
    return code;
  }

  /** Whether the row has had enough bases since its start or its last unknown letter. */
  boolean hasContext() {
    return bases >= contextLength;
  }

  private static byte[] readLetters(FastaReader fasta, Bytes letters) {
    letters.clear();
    while (fasta.nextPiece()) {
      if (letters.append(fasta.array(), fasta.start(), fasta.end()).length() > MAX_COLUMNS) {
        throw fasta.error("the row is longer than the limit of " + MAX_COLUMNS + " columns");
      }
    }
    return letters.toArray();
  }

  private static final class ByContext implements Hash.Strategy<AlignedRow> {
    @Override
    public int hashCode(AlignedRow row) {
      return row.hash;
    }

    @Override
    public boolean equals(@Nullable AlignedRow a, @Nullable AlignedRow b) {
      if (a == null || b == null) {
        return a == null && b == null;
      }
      int length = a.contextLength;
      return Arrays.equals(
          a.letters, a.bases - length, a.bases, b.letters, b.bases - length, b.bases);
    }
  }
}
