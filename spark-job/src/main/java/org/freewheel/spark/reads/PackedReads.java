package org.freewheel.spark.reads;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.freewheel.base.Bytes;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;

/** Reads laid end to end in an array, which is cheaper to shuffle than a row for each. */
final class PackedReads implements ReadReader {
  private final ByteBuffer packed;

  PackedReads(byte[] packed) {
    this.packed = ByteBuffer.wrap(packed);
  }

  static void append(Read read, Bytes out) {
    byte[] skipped = (read.skipped == null ? "" : read.skipped).getBytes(StandardCharsets.UTF_8);
    out.appendByte(skipped.length).append(skipped);
    out.appendByte(read.mate).appendByte(read.hasQuality() ? 1 : 0);
    appendInt(read.nameEnd - read.nameStart, out);
    appendInt(read.headerEnd - read.nameStart, out);
    appendInt(read.length(), out);
    out.append(read.text, read.nameStart, read.headerEnd);
    out.append(read.text, read.sequenceStart, read.sequenceEnd);
    if (read.hasQuality()) {
      out.append(read.text, read.qualityStart, read.qualityStart + read.length());
    }
  }

  private static void appendInt(int value, Bytes out) {
    out.appendByte(value >> 24).appendByte(value >> 16).appendByte(value >> 8).appendByte(value);
  }

  @Override
  public boolean next(Read read) {
    if (!packed.hasRemaining()) {
      return false;
    }
    int reason = packed.get();
    read.text = packed.array();
    read.skipped =
        reason == 0 ? null : new String(read.text, pass(reason), reason, StandardCharsets.UTF_8);
    read.mate = packed.get();
    boolean hasQuality = packed.get() == 1;
    int name = packed.getInt();
    int header = packed.getInt();
    int length = packed.getInt();
    read.nameStart = pass(header);
    read.nameEnd = read.nameStart + name;
    read.headerEnd = read.nameStart + header;
    read.sequenceStart = pass(length);
    read.sequenceEnd = read.sequenceStart + length;
    read.qualityStart = hasQuality ? pass(length) : -1;
    return true;
  }

  @Override
  public void close() {}

  /** Steps over some bytes, and returns where they start. */
  private int pass(int bytes) {
    int start = packed.position();
    packed.position(start + bytes);
    return start;
  }
}
