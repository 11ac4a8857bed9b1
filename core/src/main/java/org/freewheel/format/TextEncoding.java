package org.freewheel.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns text as editors save it into UTF-8 with no byte-order mark and with line feeds. */
final class TextEncoding {
  private static final String UTF_8_MARK = "\357\273\277";

  private TextEncoding() {}

  /** Returns null if the text, which starts with the Latin-1 {@code head}, is right as it is. */
  static @Nullable InputStream mend(InputStream text, String head) throws IOException {
    if (head.startsWith(UTF_8_MARK)) {
      text.readNBytes(UTF_8_MARK.length());
      return text;
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return new Transcoded(text, head.charAt(0) == '\377' ? UTF_16LE : UTF_16BE);
    }
    if (isZeroAt(head, 0) != isZeroAt(head, 1) && alternates(head)) {
      return new Transcoded(text, isZeroAt(head, 1) ? UTF_16LE : UTF_16BE);
    }
    int carriageReturn = head.indexOf('\r');
    boolean returnsOnly =
        carriageReturn >= 0 && carriageReturn < head.length() - 2 && head.indexOf('\n') < 0;
    return returnsOnly ? new ReturnsAsLineFeeds(text) : null;
  }

  /** Whether every other byte is zero at first, as in UTF-16 without a mark. */
  private static boolean alternates(String head) {
    return isZeroAt(head, 0) == isZeroAt(head, 2) && isZeroAt(head, 1) == isZeroAt(head, 3);
  }

  private static boolean isZeroAt(String head, int index) {
    return head.startsWith("\0", index);
  }

  private static final class Transcoded extends BulkStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private InputStream encoded = InputStream.nullInputStream();

    Transcoded(InputStream source, Charset charset) {
      super(source);
      reader = new InputStreamReader(source, charset.newDecoder());
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      if (encoded.available() == 0) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          chars[count++] = (char) reader.read();
        }
        encoded = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
      }
      return encoded.read(into, offset, length);
    }
  }

  private static final class ReturnsAsLineFeeds extends BulkStream {
    ReturnsAsLineFeeds(InputStream source) {
      super(source);
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      int count = source.read(into, offset, length);
      for (int i = offset; i < offset + count; i++) {
        if (into[i] == '\r') {
          into[i] = '\n';
        }
      }
      return count;
    }
  }
}
