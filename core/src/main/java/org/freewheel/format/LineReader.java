package org.freewheel.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;

/**
 * Reads text line by line, as byte ranges that are valid until the next call. A line has neither
 * its line end nor the spaces and tabs before that; a blank line is empty. Lines that may be as
 * long as a chromosome can be taken in pieces.
 */
public final class LineReader implements AutoCloseable {
  /** The longest line, in bytes, that is given whole. Lines in pieces have no limit. */
  public static final int MAX_LINE = 1 << 26;

  private static final int BUFFER = 1 << 17;
  private static final int PADDING = Long.BYTES;

  private final Content content;
  // Unread text lies in [position, limit). A line feed at limit stops every scan.
  private byte[] buffer = new byte[BUFFER + PADDING];
  private int position;
  private int limit;
  private boolean exhausted;
  private int start;
  private int end;
  private long number;
  private boolean startsLine;
  private boolean endsLine = true;

  public LineReader(Content content) {
    this.content = content;
    buffer[limit] = '\n';
  }

  /** Refuses a file that is plainly of another format. */
  public static LineReader open(Input input, FileFormat expected) {
    return new LineReader(Content.open(input, expected));
  }

  /** Moves to the next whole line, past what is left of a line that was taken in pieces. */
  public boolean next() {
    skipRestOfLine();
    if (!nextPiece()) {
      return false;
    }
    completeLine();
    return true;
  }

  /**
   * Moves to the next piece of this line, or to the first piece of the next. A line of less than
   * 128 KiB is always one piece.
   */
  public boolean nextPiece() {
    int stop = ByteScan.lineFeed(buffer, position);
    while (stop == limit && !exhausted && limit - position < BUFFER) {
      stop = refillAndScan();
    }
    if (position == limit && endsLine) {
      return false;
    }
    startsLine = endsLine;
    number += startsLine ? 1 : 0;
    cutPiece(stop);
    if (!endsLine && isEmpty()) {
      completeLine(); // Only what follows these spaces shows whether they are trailing.
    }
    return true;
  }

  /** Extends the current piece to the end of its line. */
  public void completeLine() {
    if (endsLine) {
      return;
    }
    position = start;
    int stop = limit;
    while (stop == limit && !exhausted) {
      if (limit - position >= MAX_LINE) {
        throw error("the line is longer than the limit of " + (MAX_LINE >> 20) + " MiB");
      }
      stop = refillAndScan();
    }
    cutPiece(stop);
  }

  public void skipRestOfLine() {
    while (!endsLine) {
      nextPiece();
    }
  }

  public boolean startsLine() {
    return startsLine;
  }

  public boolean endsLine() {
    return endsLine;
  }

  /** The array that holds the line or piece, from {@link #start()} to {@link #end()}. */
  public byte[] array() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public boolean startsWith(char first) {
    return start < end && buffer[start] == first;
  }

  public String text() {
    return new String(buffer, start, end - start, StandardCharsets.UTF_8);
  }

  /** The number of the current line, from 1. */
  public long number() {
    return number;
  }

  /** The name of the file. */
  public String name() {
    return content.name();
  }

  public BadInputException error(String cause) {
    return error(number, cause);
  }

  public BadInputException error(long line, String cause) {
    return new BadInputException(name() + ", line " + line + ": " + cause);
  }

  /** Names a byte in a message. */
  public static String describe(byte value) {
    return value >= ' ' && value <= '~' ? "'" + (char) value + "'" : "byte 0x%02X".formatted(value);
  }

  @Override
  public void close() {
    content.close();
  }

  /** Where the unread text in {@link #array()} starts, for a parser that takes lines by itself. */
  int position() {
    return position;
  }

  int limit() {
    return limit;
  }

  void skipLines(int count, int newPosition) {
    number += count;
    position = newPosition;
  }

  private void cutPiece(int stop) {
    start = position;
    end = stop;
    while (end > start && ByteScan.isSpace(buffer[end - 1])) {
      end--;
    }
    endsLine = stop < limit || exhausted;
    position = endsLine ? Math.min(stop + 1, limit) : end;
  }

  /** Reads more text behind the unread text, which has no line feed, and scans it for one. */
  private int refillAndScan() {
    int unread = limit - position;
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, unread);
    } else if (unread == buffer.length - PADDING) {
      buffer = Arrays.copyOf(buffer, 2 * unread + PADDING);
    }
    int count = content.read(buffer, unread, Math.min(BUFFER, buffer.length - PADDING - unread));
    exhausted = count < 0;
    position = 0;
    limit = unread + Math.max(0, count);
    buffer[limit] = '\n';
    return ByteScan.lineFeed(buffer, unread);
  }
}
