package org.freewheel.testing;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Compresses test data. */
public final class Compressed {
  private static final int GZIP_HEADER = 10;
  private static final byte[] BGZF_HEADER =
      HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  private Compressed() {}

  private interface Compressor {
    OutputStream wrap(OutputStream out) throws IOException;
  }

  public static byte[] gzip(byte[] data) {
    return compress(data, GZIPOutputStream::new);
  }

  public static byte[] bzip2(byte[] data) {
    return compress(data, out -> new BZip2CompressorOutputStream(out, 1));
  }

  public static byte[] zstd(byte[] data) {
    return compress(data, out -> new ZstdOutputStream(out).setChecksum(true));
  }

  /** Blocks of {@code blockData} bytes each, and the empty one at the end. */
  public static byte[] bgzf(byte[] data, int blockData) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = 0; at < data.length; at += blockData) {
      out.writeBytes(block(Arrays.copyOfRange(data, at, Math.min(data.length, at + blockData))));
    }
    out.writeBytes(block(new byte[0]));
    return out.toByteArray();
  }

  public static byte[] concat(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static byte[] block(byte[] data) {
    byte[] member = gzip(data);
    int size = BGZF_HEADER.length + Short.BYTES + member.length - GZIP_HEADER;
    return ByteBuffer.allocate(size)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(BGZF_HEADER)
        .putShort((short) (size - 1))
        .put(member, GZIP_HEADER, member.length - GZIP_HEADER)
        .array();
  }

  private static byte[] compress(byte[] data, Compressor compressor) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compressor.wrap(bytes)) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
