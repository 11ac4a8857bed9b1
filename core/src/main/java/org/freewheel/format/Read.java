package org.freewheel.format;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A reusable view of one read, as ranges of {@link #text}. It is valid until the next is read. */
public final class Read {
  /** The most bases in a read. */
  public static final int MAX_LENGTH = 1 << 24;

  /** The cause to give for a read past {@link #MAX_LENGTH}. */
  public static final String TOO_LONG = "the read is longer than the limit of 16,777,216 bases";

  public byte[] text = new byte[0];

  /** The header has no leading '@' or '>'. It starts with the name, which ends at white space. */
  public int nameStart;

  public int nameEnd;
  public int headerEnd;
  public int sequenceStart;
  public int sequenceEnd;

  /** The quality is as long as the sequence. This is -1 if there is none. */
  public int qualityStart;

  /** 1 or 2 where the file says which mate this is, as BAM does; otherwise 0. */
  public int mate;

  /** Why a record, such as a secondary alignment, is not a read; it then has only a name. */
  public @Nullable String skipped;

  public int length() {
    return sequenceEnd - sequenceStart;
  }

  public boolean hasQuality() {
    return qualityStart >= 0;
  }

  public String name() {
    return string(nameStart, nameEnd);
  }

  public String header() {
    return string(nameStart, headerEnd);
  }

  public String sequence() {
    return string(sequenceStart, sequenceEnd);
  }

  /** Empty if there is none. */
  public String quality() {
    return hasQuality() ? string(qualityStart, qualityStart + length()) : "";
  }

  /** Points at a header, a sequence and perhaps a quality that lie end to end from offset 0. */
  public void wrap(byte[] packed, int nameLength, int headerLength, int length, boolean quality) {
    text = packed;
    nameStart = 0;
    nameEnd = nameLength;
    headerEnd = headerLength;
    sequenceStart = headerLength;
    sequenceEnd = headerLength + length;
    qualityStart = quality ? sequenceEnd : -1;
    mate = 0;
    skipped = null;
  }

  private String string(int from, int to) {
    return new String(text, from, to - from, StandardCharsets.UTF_8);
  }
}
