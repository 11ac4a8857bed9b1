package org.freewheel.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/** Reads what {@link BinaryOutput} wrote, checking each frame first and reading no further. */
public final class BinaryInput {
  private final InputStream in;
  private final String name;
  private final ByteBuffer frame =
      ByteBuffer.allocate(BinaryOutput.FRAME_BYTES).order(BinaryOutput.ORDER).limit(0);
  private final ByteBuffer word = ByteBuffer.allocate(Integer.BYTES).order(BinaryOutput.ORDER);
  private final CRC32C checksum = new CRC32C();
  private long bytesRead;

  public BinaryInput(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  public int readInt() throws IOException {
    return available(Integer.BYTES).getInt();
  }

  public long readLong() throws IOException {
    return available(Long.BYTES).getLong();
  }

  public String readString() throws IOException {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  public byte[] readBytes() throws IOException {
    byte[] values = new byte[readLength()];
    for (int done = 0; done < values.length; ) {
      int count = Math.min(values.length - done, available(1).remaining());
      frame.get(values, done, count);
      done += count;
    }
    return values;
  }

  public int[] readInts() throws IOException {
    int[] values = new int[readLength()];
    for (int done = 0; done < values.length; ) {
      int count =
          Math.min(values.length - done, available(Integer.BYTES).remaining() / Integer.BYTES);
      frame.asIntBuffer().get(values, done, count);
      frame.position(frame.position() + count * Integer.BYTES);
      done += count;
    }
    return values;
  }

  public long[] readLongs() throws IOException {
    long[] values = new long[readLength()];
    for (int done = 0; done < values.length; ) {
      int count = Math.min(values.length - done, available(Long.BYTES).remaining() / Long.BYTES);
      frame.asLongBuffer().get(values, done, count);
      frame.position(frame.position() + count * Long.BYTES);
      done += count;
    }
    return values;
  }

  /** Reads the end of the stream and returns the checksum of everything in it. */
  public int finish() throws IOException {
    if (frame.hasRemaining() || nextFrame() != 0) {
      throw damaged("data follows its last part");
    }
    return (int) checksum.getValue();
  }

  public long bytesRead() {
    return bytesRead;
  }

  public BadInputException damaged(String cause) {
    return new BadInputException(name + ": the index is damaged: " + cause);
  }

  private int readLength() throws IOException {
    int length = readInt();
    if (length < 0) {
      throw damaged("an array has length " + length);
    }
    return length;
  }

  private ByteBuffer available(int bytes) throws IOException {
    if (!frame.hasRemaining()) {
      nextFrame();
    }
    if (frame.remaining() < bytes) {
      throw damaged("a part of it is missing");
    }
    return frame;
  }

  private int nextFrame() throws IOException {
    int length = fill(word, Integer.BYTES).getInt();
    if (length < 0 || length > frame.capacity()) {
      throw damaged("the frame after %d bytes has length %d".formatted(bytesRead, length));
    }
    checksum.update(fill(frame, length).duplicate());
    int expected = fill(word, Integer.BYTES).getInt();
    if (expected != (int) checksum.getValue()) {
      throw damaged(
          "the checksum after %d bytes is %08x, expected %08x"
              .formatted(bytesRead, checksum.getValue(), expected));
    }
    return length;
  }

  private ByteBuffer fill(ByteBuffer buffer, int length) throws IOException {
    int count = in.readNBytes(buffer.array(), buffer.arrayOffset(), length);
    bytesRead += count;
    if (count < length) {
      throw new BadInputException(name + ": the index is truncated");
    }
    return buffer.clear().limit(length);
  }
}
