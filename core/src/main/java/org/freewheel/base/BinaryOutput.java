package org.freewheel.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * Writes little-endian values in frames: a length, the payload, and the CRC-32C of all payloads so
 * far. An empty frame ends the stream. So a reader never parses a byte that it has not checked.
 */
public final class BinaryOutput {
  static final int FRAME_BYTES = 1 << 16;
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private final OutputStream out;
  private final ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES).order(ORDER);
  private final ByteBuffer word = ByteBuffer.allocate(Integer.BYTES).order(ORDER);
  private final CRC32C checksum = new CRC32C();
  private long bytesWritten;

  public BinaryOutput(OutputStream out) {
    this.out = out;
  }

  public void writeInt(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  public void writeLong(long value) throws IOException {
    room(Long.BYTES).putLong(value);
  }

  public void writeString(String value) throws IOException {
    writeBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void writeBytes(byte[] values) throws IOException {
    writeInt(values.length);
    for (int done = 0; done < values.length; ) {
      int count = Math.min(values.length - done, room(1).remaining());
      frame.put(values, done, count);
      done += count;
    }
  }

  public void writeInts(int[] values) throws IOException {
    writeInt(values.length);
    for (int done = 0; done < values.length; ) {
      int count = Math.min(values.length - done, room(Integer.BYTES).remaining() / Integer.BYTES);
      frame.asIntBuffer().put(values, done, count);
      frame.position(frame.position() + count * Integer.BYTES);
      done += count;
    }
  }

  public void writeLongs(long[] values) throws IOException {
    writeInt(values.length);
    for (int done = 0; done < values.length; ) {
      int count = Math.min(values.length - done, room(Long.BYTES).remaining() / Long.BYTES);
      frame.asLongBuffer().put(values, done, count);
      frame.position(frame.position() + count * Long.BYTES);
      done += count;
    }
  }

  /** Ends the stream, without closing it, and returns the checksum of everything written. */
  public int finish() throws IOException {
    if (frame.position() > 0) {
      flushFrame();
    }
    flushFrame();
    return (int) checksum.getValue();
  }

  /** The size of the stream, once it is finished. */
  public long bytesWritten() {
    return bytesWritten;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (frame.remaining() < bytes) {
      flushFrame();
    }
    return frame;
  }

  private void flushFrame() throws IOException {
    int length = frame.position();
    checksum.update(frame.array(), 0, length);
    out.write(word.putInt(0, length).array());
    out.write(frame.array(), 0, length);
    out.write(word.putInt(0, (int) checksum.getValue()).array());
    bytesWritten += length + 2 * Integer.BYTES;
    frame.clear();
  }
}
