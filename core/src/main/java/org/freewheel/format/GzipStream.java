package org.freewheel.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Decompresses every member of a gzip file (RFC 1952). The JDK's stream takes a damaged member for
 * the end of the file, and knows nothing of the empty block that must end a BGZF file.
 */
final class GzipStream extends BulkStream {
  private static final int MAGIC_AND_METHOD = 0x088B1F;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int BGZF_FIELD = 'B' | ('C' << 8);

  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean inMember;
  private boolean inBgzf;

  GzipStream(InputStream compressed) {
    super(compressed);
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    while (inMember || startMember()) {
      int count = inflate(into, offset, length);
      if (inflater.finished()) {
        endMember();
      }
      if (count > 0) {
        return count;
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    super.close();
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    requireInput();
    inflater.setInput(buffer, position, limit - position);
    try {
      int count = inflater.inflate(into, offset, length);
      position = limit - inflater.getRemaining();
      crc.update(into, offset, count);
      return count;
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private boolean startMember() throws IOException {
    if (!hasInput()) {
      if (inBgzf && inflater.getBytesWritten() > 0) {
        throw new EOFException("the end-of-file block is missing");
      }
      return false;
    }
    readHeader();
    inflater.reset();
    crc.reset();
    inMember = true;
    return true;
  }

  private void readHeader() throws IOException {
    if (number(3) != MAGIC_AND_METHOD) {
      throw new ZipException("other bytes where a block should start");
    }
    int flags = number(1);
    discard(6);
    inBgzf = false;
    int extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
    if (extra >= 2) {
      inBgzf = number(2) == BGZF_FIELD;
      extra -= 2;
    }
    discard(extra);
    int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT));
    while (texts > 0) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    discard((flags & HAS_HEADER_CRC) == 0 ? 0 : 2);
  }

  private void endMember() throws IOException {
    if (number(4) != (int) crc.getValue() || number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("wrong checksum");
    }
    inMember = false;
  }

  private void discard(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      requireInput();
      value |= (buffer[position++] & 0xFF) << (8 * i);
    }
    return value;
  }

  private void requireInput() throws IOException {
    if (!hasInput()) {
      throw new EOFException("it ends inside a block");
    }
  }

  private boolean hasInput() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, source.read(buffer));
    }
    return position < limit;
  }
}
