package org.freewheel.format.split;

import java.io.IOException;
import java.io.InputStream;
import org.freewheel.base.Input;
import org.freewheel.format.BulkStream;

/** A file that can be opened at any offset, and the name by which messages refer to it. */
public record SeekableInput(String name, long length, Opener opener) {
  /** Opens the bytes from an offset on. */
  public interface Opener {
    InputStream open(long offset) throws IOException;
  }

  public Input whole() {
    return from(0);
  }

  public Input from(long offset) {
    return new Input(name, () -> opener.open(offset));
  }

  public InputStream open(long from, long to) throws IOException {
    return new BulkStream(opener.open(from)) {
      private long left = to - from;

      @Override
      protected int readSome(byte[] into, int offset, int wanted) throws IOException {
        int count = left == 0 ? -1 : source.read(into, offset, (int) Math.min(wanted, left));
        left -= Math.max(0, count);
        return count;
      }
    };
  }

  /** Up to {@code count} bytes from {@code offset} on. */
  byte[] read(long offset, int count) throws IOException {
    try (InputStream bytes = opener.open(offset)) {
      return bytes.readNBytes(count);
    }
  }
}
