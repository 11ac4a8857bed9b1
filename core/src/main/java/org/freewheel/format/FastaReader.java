package org.freewheel.format;

import java.nio.charset.StandardCharsets;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;

/**
 * Reads FASTA record by record, and each sequence in pieces of bounded size. A piece holds letters
 * as they were written, and the marks {@code - . * ? =}. White space and comment lines are left
 * out; anything else is an error.
 */
public final class FastaReader implements AutoCloseable {
  private final LineReader lines;
  private final Bytes header = new Bytes();
  private int nameLength;
  private long headerLine;
  private boolean atHeader;
  // The current piece, within the current piece of a line that ends at lineEnd.
  private int start;
  private int end;
  private int lineEnd;

  FastaReader(LineReader lines) {
    this.lines = lines;
  }

  public static FastaReader open(Input input) {
    return new FastaReader(LineReader.open(input, FileFormat.FASTA));
  }

  /** Moves to the next record, past what is left of the current one. */
  public boolean nextRecord() {
    while (nextPiece()) {
      if (headerLine == 0) {
        throw withoutHeader();
      }
    }
    if (!atHeader) {
      return false;
    }
    atHeader = false;
    readHeader();
    return true;
  }

  /** The header up to its first white space. */
  public String name() {
    return new String(header.array(), 0, nameLength, StandardCharsets.UTF_8);
  }

  /** The number of the line on which the current record starts. */
  public long headerLine() {
    return headerLine;
  }

  /** Moves to the next piece of the current record's sequence. No piece is empty. */
  public boolean nextPiece() {
    do {
      start = end;
      while (start < lineEnd && ByteScan.isSpace(lines.array()[start])) {
        start++;
      }
    } while (start == lineEnd && nextSequenceLine());
    if (start == lineEnd) {
      return false;
    }
    end = Sequences.endOfRun(lines.array(), start, lineEnd);
    if (end == start) {
      throw headerLine == 0 ? withoutHeader() : error(Sequences.unexpected(lines.array()[end]));
    }
    return true;
  }

  /** The array that holds the piece, from {@link #start()} to {@link #end()}. */
  public byte[] array() {
    return lines.array();
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** An error at the line that was read last. */
  public BadInputException error(String cause) {
    return lines.error(cause);
  }

  public BadInputException error(long line, String cause) {
    return lines.error(line, cause);
  }

  @Override
  public void close() {
    lines.close();
  }

  Bytes header() {
    return header;
  }

  int nameLength() {
    return nameLength;
  }

  private boolean nextSequenceLine() {
    while (!atHeader && lines.nextPiece()) {
      if (lines.startsLine() && lines.startsWith(';')) {
        lines.skipRestOfLine();
      } else if (lines.startsLine() && lines.startsWith('>')) {
        atHeader = true;
      } else {
        end = lines.start();
        lineEnd = lines.end();
        return true;
      }
    }
    return false;
  }

  private void readHeader() {
    lines.completeLine();
    headerLine = lines.number();
    byte[] text = lines.array();
    int from = lines.start() + 1;
    while (from < lines.end() && ByteScan.isSpace(text[from])) {
      from++;
    }
    if (from == lines.end()) {
      throw error("the record has no name");
    }
    header.clear().append(text, from, lines.end());
    nameLength = ByteScan.endOfWord(text, from) - from;
  }

  private BadInputException withoutHeader() {
    return error("expected FASTA, which starts with '>'");
  }
}
