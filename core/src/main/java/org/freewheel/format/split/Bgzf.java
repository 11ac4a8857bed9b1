package org.freewheel.format.split;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** The layout of a BGZF block (SAM specification, section 4.1), in a little-endian buffer. */
final class Bgzf {
  private static final byte[] END_BLOCK =
      HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");
  private static final int GZIP_WITH_EXTRA = 0x04088B1F;
  private static final int SIZE_FIELD = 0x00024342;
  private static final int MAX_DATA = 1 << 16;

  private Bgzf() {}

  /** Makes a whole BGZF file of some blocks. */
  static InputStream ended(InputStream blocks) {
    return new SequenceInputStream(blocks, new ByteArrayInputStream(END_BLOCK));
  }

  /** Whether a block starts here and ends within the buffer. */
  static boolean isBlock(ByteBuffer raw, int at) {
    return at + END_BLOCK.length <= raw.limit()
        && raw.getInt(at) == GZIP_WITH_EXTRA
        && raw.getInt(at + 12) == SIZE_FIELD
        && size(raw, at) >= END_BLOCK.length
        && at + size(raw, at) <= raw.limit()
        && Integer.compareUnsigned(dataSize(raw, at), MAX_DATA) <= 0;
  }

  static int size(ByteBuffer raw, int at) {
    return raw.getChar(at + 16) + 1;
  }

  static int dataSize(ByteBuffer raw, int at) {
    return raw.getInt(at + size(raw, at) - Integer.BYTES);
  }
}
