package org.freewheel.format;

import java.util.Collection;
import java.util.stream.Collectors;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;

/**
 * Reads lines of tab-separated fields, each field whole or in pieces. So a field may be as long as
 * a chromosome, and the fields that nobody asks for are never split.
 */
public final class FieldReader implements AutoCloseable {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 8;
  private static final int MAX_DIGITS = 18;

  private final LineReader lines;
  private byte otherSeparator;
  private int position;
  private int start;
  private int end;
  private boolean inField;
  private boolean hasNextField;

  public FieldReader(Input input, FileFormat expected) {
    lines = LineReader.open(input, expected);
  }

  /** Moves to the first field of the next line that is neither blank nor starts with '#'. */
  public boolean nextLine() {
    do {
      lines.skipRestOfLine();
      if (!lines.nextPiece()) {
        return false;
      }
    } while (lines.isEmpty() || lines.startsWith('#'));
    otherSeparator = '\t';
    position = lines.start();
    inField = true;
    hasNextField = false;
    return true;
  }

  /** Lets runs of spaces separate this line's fields if one follows its first character. */
  public void allowSpaces() {
    if (position + 1 < lines.end() && array()[position + 1] == ' ') {
      otherSeparator = ' ';
    }
  }

  /** Moves to the line's next field, past what is left of the current one. */
  public boolean nextField() {
    while (inField) {
      nextPiece();
    }
    while (otherSeparator == ' ' && position < lines.end() && isSeparator(array()[position])) {
      position++;
    }
    inField = hasNextField;
    hasNextField = false;
    return inField;
  }

  /** Moves to the next piece of the current field. A piece may be empty. */
  public boolean nextPiece() {
    if (!inField) {
      return false;
    }
    if (position == lines.end() && !lines.endsLine()) {
      lines.nextPiece();
      position = lines.start();
    }
    byte[] text = array();
    int limit = lines.end();
    int stop = position;
    while (stop < limit && !isSeparator(text[stop])) {
      stop++;
    }
    start = position;
    end = stop;
    hasNextField = stop < limit;
    inField = !hasNextField && !lines.endsLine();
    position = hasNextField ? stop + 1 : stop;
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

  /** Replaces the buffer's content with the current field. */
  public Bytes read(Bytes field) {
    field.clear();
    while (nextPiece()) {
      checkLength(field.append(array(), start, end));
    }
    return field;
  }

  /** Refuses a value that is being put together from pieces, once it is too long. */
  public void checkLength(Bytes value) {
    if (value.length() > LineReader.MAX_LINE) {
      throw error("a field is longer than the limit of " + (LineReader.MAX_LINE >> 20) + " MiB");
    }
  }

  public long line() {
    return lines.number();
  }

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

  /** The value of the decimal digits in a part of the field, or -1 if it is anything else. */
  public static long number(Bytes field, int from, int to) {
    if (to <= from || to - from > MAX_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = field.array()[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  public static boolean startsWith(Bytes field, String ascii) {
    int same = 0;
    while (same < Math.min(field.length(), ascii.length())
        && field.array()[same] == ascii.charAt(same)) {
      same++;
    }
    return same == ascii.length();
  }

  public static boolean is(Bytes field, String ascii) {
    return field.length() == ascii.length() && startsWith(field, ascii);
  }

  /** Makes a value fit for a message of one line. */
  public static String quote(Object value) {
    String text = value.toString();
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** Quotes the first few names and counts the rest. */
  public static String quoteAll(Collection<String> names) {
    String shown =
        names.stream().limit(MAX_LISTED).map(FieldReader::quote).collect(Collectors.joining(", "));
    int others = names.size() - MAX_LISTED;
    return others > 0 ? shown + " and " + others + " more" : shown;
  }

  private boolean isSeparator(byte character) {
    return character == '\t' || character == otherSeparator;
  }
}
