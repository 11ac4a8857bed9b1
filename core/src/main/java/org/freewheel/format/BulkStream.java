package org.freewheel.format;

import java.io.IOException;
import java.io.InputStream;

/**
 * A stream that is made from another, many bytes at a time. Unlike a filter stream it never asks
 * its source to skip or what is available, both of which fail on a pipe.
 */
public abstract class BulkStream extends InputStream {
  protected final InputStream source;

  protected BulkStream(InputStream source) {
    this.source = source;
  }

  /** Gives from 1 to {@code length} bytes, or returns -1 at the end. */
  protected abstract int readSome(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(into, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
