package org.freewheel.spark.rows;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.freewheel.base.Bytes;

/**
 * Tab-separated values. Numbers are never negative. A tab, line break or backslash inside a value
 * is written as {@code \t}, {@code \n}, {@code \r} or {@code \\}, so a row is always one line.
 */
final class TextCells implements Cells {
  private static final byte[] TRUE = "true\t".getBytes(US_ASCII);
  private static final byte[] FALSE = "false\t".getBytes(US_ASCII);
  private static final byte[] ESCAPES = new byte[256];

  static {
    ESCAPES['\t'] = 't';
    ESCAPES['\n'] = 'n';
    ESCAPES['\r'] = 'r';
    ESCAPES['\\'] = '\\';
  }

  private final Bytes out;

  TextCells(Bytes out) {
    this.out = out;
  }

  @Override
  public void addBytes(byte[] text, int from, int to) {
    int plain = from;
    for (int i = from; i < to; i++) {
      byte escape = ESCAPES[text[i] & 0xFF];
      if (escape != 0) {
        out.append(text, plain, i).appendByte('\\').appendByte(escape);
        plain = i + 1;
      }
    }
    out.append(text, plain, to).appendByte('\t');
  }

  @Override
  public void addInt(int value) {
    addLong(value);
  }

  @Override
  public void addLong(long value) {
    out.appendNumber(value).appendByte('\t');
  }

  @Override
  public void addBoolean(boolean value) {
    out.append(value ? TRUE : FALSE);
  }

  @Override
  public void addNull() {
    out.appendByte('\t');
  }

  @Override
  public void endRow() {
    out.array()[out.length() - 1] = '\n';
  }
}
