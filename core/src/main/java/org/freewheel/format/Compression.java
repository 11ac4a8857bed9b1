package org.freewheel.format;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** How a file is compressed, told by its first bytes. */
public enum Compression {
  NONE,
  GZIP,
  BGZF,
  BZIP2,
  ZSTD;

  /** Takes the first bytes as Latin-1 text. */
  static Compression of(String head) {
    if (head.startsWith("\037\213")) {
      return head.startsWith("\010\004", 2) && head.startsWith("BC\002\000", 12) ? BGZF : GZIP;
    }
    if (head.startsWith("BZh")) {
      return BZIP2;
    }
    // pzstd starts with a skippable frame.
    return head.startsWith("(\265/\375") || head.startsWith("P*M\030") ? ZSTD : NONE;
  }

  InputStream decompress(InputStream raw) throws IOException {
    return switch (this) {
      case NONE -> raw;
      case GZIP, BGZF -> new GzipStream(raw);
      case BZIP2 -> Bzip2.open(raw);
      case ZSTD -> Zstd.open(raw);
    };
  }

  // Each library has a class of its own here, so that it is loaded only when a file needs it.
  private static final class Bzip2 {
    static InputStream open(InputStream raw) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(raw), true);
    }
  }

  private static final class Zstd {
    private static final int LARGEST_WINDOW_BITS = 31;

    static InputStream open(InputStream raw) throws IOException {
      return new ZstdInputStream(raw).setLongMax(LARGEST_WINDOW_BITS);
    }
  }
}
