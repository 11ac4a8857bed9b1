package org.freewheel.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.freewheel.base.BadInputException;

/**
 * Reads the name, flags, bases and quality of each BAM record. htsjdk's decoder would take a cut
 * inside a record's size for the end of the file, and allocate whatever a damaged size asks for.
 */
final class BamReader implements ReadReader {
  private static final byte[] LETTERS = "=ACMGRSVTWYHKDBN".getBytes(StandardCharsets.US_ASCII);
  private static final byte NO_QUALITY = (byte) 0xFF;

  private final Content content;
  private final AlignedRead aligned = new AlignedRead(this::error);
  private byte[] bam = new byte[1 << 17];
  private ByteBuffer buffer = view(bam).limit(0);
  private byte[] letters = new byte[0];
  private boolean beforeHeader;
  private long number;

  BamReader(Content content) {
    this.content = content;
    beforeHeader = content.startsFile();
  }

  @Override
  public boolean next(Read read) {
    if (beforeHeader) {
      skipHeader();
    }
    if (!fill(1)) {
      return false;
    }
    number++;
    require(BamRecord.FIXED_BYTES);
    if (!BamRecord.isConsistent(buffer, buffer.position())) {
      throw error("damaged BAM: the fields of the record contradict each other");
    }
    int length = BamRecord.length(buffer, buffer.position());
    if (length > Read.MAX_LENGTH) {
      throw error(Read.TOO_LONG);
    }
    require(BamRecord.basesOffset(buffer, buffer.position()) + (length + 1) / 2 + length);
    decode(buffer.position(), length);
    skip(BamRecord.size(buffer, buffer.position()));
    aligned.finish(read);
    return true;
  }

  @Override
  public void close() {
    content.close();
  }

  private void decode(int at, int length) {
    if (!BamRecord.hasName(buffer, at)) {
      throw error("damaged BAM: the name of the record is not text");
    }

    int name = at + BamRecord.FIXED_BYTES;
    aligned.start(BamRecord.flags(buffer, at), bam, name, name + BamRecord.nameLength(buffer, at));
    if (letters.length <= length) {
      letters = new byte[length + 1];
    }
    int next = at + BamRecord.basesOffset(buffer, at);
    for (int i = 0; i < length; i += 2, next++) {
      letters[i] = LETTERS[(bam[next] >> 4) & 0xF];
      letters[i + 1] = LETTERS[bam[next] & 0xF];
    }
    aligned.bases(letters, 0, length);
    if (length > 0 && bam[next] != NO_QUALITY) {
      aligned.quality(bam, next, 0);
    }
  }

  private void skipHeader() {
    skip(Integer.BYTES);
    skip(count());
    for (int contigs = count(); contigs > 0; contigs--) {
      skip((long) count() + Integer.BYTES);
    }
    beforeHeader = false;
  }

  private int count() {
    require(Integer.BYTES);
    int count = buffer.getInt();
    if (count < 0) {
      throw error("damaged BAM: a negative size");
    }
    return count;
  }

  private void skip(long bytes) {
    long left = bytes;
    while (left > buffer.remaining()) {
      left -= buffer.remaining();
      buffer.position(buffer.limit());
      require(1);
    }
    buffer.position(buffer.position() + (int) left);
  }

  private void require(int bytes) {
    if (!fill(bytes)) {
      throw error("truncated BAM: the file ends here");
    }
  }

  private boolean fill(int bytes) {
    if (buffer.remaining() < bytes) {
      if (bytes > bam.length) {
        bam = new byte[bytes];
        buffer = view(bam).put(buffer);
      } else {
        buffer.compact();
      }
      int count = 0;
      while (count >= 0 && buffer.position() < bytes) {
        count = content.read(bam, buffer.position(), buffer.remaining());
        buffer.position(buffer.position() + Math.max(0, count));
      }
      buffer.flip();
    }
    return buffer.remaining() >= bytes;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private BadInputException error(String cause) {
    String place = beforeHeader ? "header" : "record " + number;
    return new BadInputException(content.name() + ", " + place + ": " + cause);
  }
}
