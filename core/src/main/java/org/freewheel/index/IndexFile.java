package org.freewheel.index;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.freewheel.base.BadInputException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Input;
import org.freewheel.format.Content;

/**
 * An index as bytes: magic, format version, then checksummed frames. The same index always gives
 * the same bytes. docs/index-format.md describes them.
 */
public final class IndexFile {
  public static final int FORMAT_VERSION = 1;

  // As in PNG, the first and last bytes show when a transfer has treated the file as text.
  private static final byte[] MAGIC = {(byte) 0x89, 'F', 'W', 'H', 'L', '\r', '\n', 0x1A};
  private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES;
  private static final int GENOME = 1;
  private static final int AUTOMATON = 2;

  /** What identifies an index's file. */
  public record Stamp(int formatVersion, long bytes, String checksum) {
    private Stamp(long framedBytes, int checksum) {
      this(FORMAT_VERSION, HEADER_BYTES + framedBytes, HexFormat.of().toHexDigits(checksum));
    }
  }

  /** An index and the file it came from. */
  public record Loaded(Index index, Stamp stamp) {}

  private IndexFile() {}

  /** Does not close the stream. */
  public static Stamp write(Index index, OutputStream stream) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.order(ByteOrder.LITTLE_ENDIAN).put(MAGIC).putInt(FORMAT_VERSION);
    stream.write(header.array());
    BinaryOutput out = new BinaryOutput(stream);
    out.writeInt(index instanceof GenomeIndex ? GENOME : AUTOMATON);
    index.write(out);
    int checksum = out.finish();
    return new Stamp(out.bytesWritten(), checksum);
  }

  /** The stamp that writing the index would give. */
  public static Stamp describe(Index index) {
    try {
      return write(index, OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an index, and no byte past its end. */
  public static Index read(InputStream stream, String name) throws IOException {
    return readStamped(stream, name).index();
  }

  /** Reads a file that holds an index and nothing more. */
  public static Loaded load(Input file) {
    try (InputStream stream = file.open()) {
      Loaded loaded = readStamped(stream, file.name());
      if (stream.read() >= 0) {
        throw new BadInputException(file.name() + ": the index is damaged: bytes follow its end");
      }
      return loaded;
    } catch (IOException e) {
      throw Content.unreadable(file.name(), e);
    }
  }

  private static Loaded readStamped(InputStream stream, String name) throws IOException {
    // Java 17's one-argument readNBytes seeks, which a pipe cannot.
    byte[] header = new byte[HEADER_BYTES];
    checkHeader(Arrays.copyOf(header, stream.readNBytes(header, 0, HEADER_BYTES)), name);
    BinaryInput in = new BinaryInput(stream, name);
    int kind = in.readInt();
    Index index =
        switch (kind) {
          case GENOME -> GenomeIndex.read(in);
          case AUTOMATON -> AutomatonIndex.read(in);
          default -> throw in.damaged("its kind is " + kind);
        };
    int checksum = in.finish();
    return new Loaded(index, new Stamp(in.bytesRead(), checksum));
  }

  private static void checkHeader(byte[] header, String name) {
    int compared = Math.min(header.length, MAGIC.length);
    if (!Arrays.equals(header, 0, compared, MAGIC, 0, compared)) {
      throw new BadInputException(
          name + ": not a Freewheel index; the index command makes one from a genome or automaton");
    }
    if (header.length < HEADER_BYTES) {
      throw new BadInputException(name + ": the index is truncated");
    }
    int version = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(MAGIC.length);
    if (version > FORMAT_VERSION) {
      throw new BadInputException(
          "%s: the index has format version %d, and this Freewheel reads up to %d; use a newer one"
              .formatted(name, version, FORMAT_VERSION));
    }
    if (version < 1) {
      throw new BadInputException(name + ": the index is damaged: its version is " + version);
    }
  }
}
