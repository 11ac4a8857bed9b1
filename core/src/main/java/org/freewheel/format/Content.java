package org.freewheel.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;

/**
 * An open file, decompressed and, if it is text, in UTF-8. Only the bytes decide how it is read,
 * never the name. It is opened once and read forwards, so a pipe will do. Every failure, on opening
 * or later, is a {@link BadInputException}.
 */
public final class Content implements AutoCloseable {
  private static final int HEAD_BYTES = 4096;
  // A mark, then an encoding, then line ends.
  private static final int MOST_MENDS = 3;

  private final String name;
  private InputStream stream;
  private Compression compression = Compression.NONE;
  private FileFormat format = FileFormat.UNKNOWN;
  private boolean verbatim = true;
  private boolean startsFile = true;

  private Content(String name, InputStream raw) {
    this.name = name;
    stream = raw;
  }

  public static Content open(Input input) {
    Content content;
    try {
      content = new Content(input.name(), input.open());
    } catch (IOException e) {
      throw unreadable(input.name(), e);
    }
    try {
      content.decode();
      return content;
    } catch (IOException e) {
      content.close();
      throw content.failure(e);
    }
  }

  /** Opens a text file, and refuses it if it is plainly of another format than expected. */
  public static Content open(Input input, FileFormat expected) {
    Content content = open(input);
    if (content.format != expected && content.format != FileFormat.UNKNOWN) {
      throw content.refuse(expected.description());
    }
    return content;
  }

  /** Opens bytes from the middle of a file, where their start says nothing about them. */
  public static Content openPart(Input part, Compression compression, FileFormat format) {
    try {
      Content content = new Content(part.name(), compression.decompress(part.open()));
      content.compression = compression;
      content.format = format;
      content.startsFile = false;
      return content;
    } catch (IOException e) {
      throw unreadable(part.name(), e);
    }
  }

  /** The one-line form of a failure to open or read a file. */
  public static BadInputException unreadable(String name, IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (message.contains("Is a directory") || message.contains("not a file")) {
      message = "this is a folder, not a file";
    } else if (cause instanceof AccessDeniedException || message.contains("Permission denied")) {
      message = "permission denied";
    } else if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
      message = "no such file";
    }
    return new BadInputException(name + ": " + message.lines().findFirst().orElse(""), cause);
  }

  public String name() {
    return name;
  }

  public FileFormat format() {
    return format;
  }

  public Compression compression() {
    return compression;
  }

  /** Whether the bytes are given just as they were stored, apart from {@link #compression()}. */
  public boolean isVerbatim() {
    return verbatim;
  }

  /** Gives at least one byte, or returns -1 at the end. */
  public int read(byte[] into, int offset, int length) {
    try {
      return stream.read(into, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Gives {@code length} bytes, or fewer at the end, and returns how many. */
  public int readFully(byte[] into, int length) {
    try {
      return stream.readNBytes(into, 0, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The same bytes, for a library that wants a stream. */
  public InputStream stream() {
    return new BulkStream(stream) {
      @Override
      protected int readSome(byte[] into, int offset, int length) {
        return Content.this.read(into, offset, length);
      }
    };
  }

  /** Closes the file and returns the error that says what it is instead of {@code expected}. */
  public BadInputException refuse(String expected) {
    close();
    return new BadInputException(
        name + ": expected " + expected + ", but this is " + format.description());
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  boolean startsFile() {
    return startsFile;
  }

  private void decode() throws IOException {
    String head = peek();
    compression = Compression.of(head);
    if (compression != Compression.NONE) {
      stream = compression.decompress(stream);
      head = peek();
    }
    format = FileFormat.of(head);
    for (int mends = 0; mends < MOST_MENDS && !format.hasMagic(); mends++) {
      InputStream mended = TextEncoding.mend(stream, head);
      if (mended == null) {
        break;
      }
      stream = mended;
      verbatim = false;
      head = peek();
      format = FileFormat.of(head);
    }
  }

  private String peek() throws IOException {
    // FileInputStream seeks, and so fails on a pipe, when it is left to allocate the array.
    byte[] head = new byte[HEAD_BYTES];
    int length = stream.readNBytes(head, 0, HEAD_BYTES);
    PushbackInputStream whole =
        new PushbackInputStream(stream, HEAD_BYTES) {
          @Override
          public int available() {
            return 0; // A pipe fails when it is asked.
          }
        };
    whole.unread(head, 0, length);
    stream = whole;
    return new String(head, 0, length, ISO_8859_1);
  }

  private BadInputException failure(IOException cause) {
    if (cause instanceof CharacterCodingException) {
      return new BadInputException(name + ": truncated or damaged UTF-16 text", cause);
    }
    if (compression == Compression.NONE) {
      return unreadable(name, cause);
    }
    return new BadInputException(
        "%s: %s %s data: %s"
            .formatted(
                name,
                cause instanceof EOFException ? "truncated" : "truncated or damaged",
                compression.name().toLowerCase(Locale.ROOT),
                cause.getMessage()),
        cause);
  }
}
