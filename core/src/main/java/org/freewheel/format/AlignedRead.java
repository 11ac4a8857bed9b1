package org.freewheel.format;

import java.util.function.Function;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.jspecify.annotations.Nullable;

/** Turns a SAM, BAM or CRAM record back into the read as it was sequenced. */
public final class AlignedRead {
  /** The letters that have a complement, each above its complement in {@link #COMPLEMENTS}. */
  public static final String BASES = "ACGTUMRYKVHDBacgtumrykvhdb";

  public static final String COMPLEMENTS = "TGCAAKYRMBDHVtgcaakyrmbdhv";

  /** The reasons for which a record is skipped. */
  public static final String SECONDARY = "secondary";

  public static final String SUPPLEMENTARY = "supplementary";
  public static final String NO_SEQUENCE = "null_sequence";

  private static final int IS_REVERSE = 0x10;
  private static final int IS_FIRST = 0x40;
  private static final int IS_LAST = 0x80;
  private static final int IS_SECONDARY = 0x100;
  private static final int IS_SUPPLEMENTARY = 0x800;
  private static final int BEST_SCORE = '~' - '!';
  private static final byte[] COMPLEMENT = complements();

  private final Function<String, BadInputException> errors;
  private final Bytes packed = new Bytes();
  private int flags;
  private int nameLength;
  private int length;

  /** Takes what turns a cause into an error at the current record. */
  public AlignedRead(Function<String, BadInputException> errors) {
    this.errors = errors;
  }

  /** Starts a record. Its bases follow, and then its quality if it has one. */
  public void start(int samFlags, byte[] name, int from, int to) {
    flags = samFlags;
    nameLength = packed.clear().append(name, from, to).length();
    length = 0;
  }

  public void bases(byte[] letters, int from, int to) {
    length = to - from;
    if (length > Read.MAX_LENGTH) {
      throw errors.apply(Read.TOO_LONG);
    }
    packed.append(letters, from, to);
  }

  /** Takes a Phred score for each base, stored as that score plus {@code zero}. */
  public void quality(byte[] scores, int from, int zero) {
    int start = packed.length();
    byte[] text = packed.append(scores, from, from + length).array();
    int outside = 0;
    for (int i = start; i < start + length; i++) {
      int score = text[i] - zero;
      outside |= score | (BEST_SCORE - score);
      text[i] = (byte) (score + '!');
    }
    if (outside < 0) {
      throw errors.apply("a quality score lies outside 0 to " + BEST_SCORE);
    }
  }

  public void finish(Read read) {
    byte[] text = packed.array();
    String skipped = reasonToSkip();
    boolean hasQuality = packed.length() > nameLength + length;
    read.wrap(text, nameLength, nameLength, skipped == null ? length : 0, hasQuality);
    read.skipped = skipped;
    int ends = flags & (IS_FIRST | IS_LAST);
    read.mate = ends == IS_FIRST ? 1 : ends == IS_LAST ? 2 : 0;
    for (int i = read.sequenceStart; i < read.sequenceEnd; i++) {
      if (text[i] == '=') {
        throw errors.apply(
            "bases are written as '=', which only the aligner's reference can spell");
      }
    }
    if ((flags & IS_REVERSE) != 0 && skipped == null) {
      turnBack(text);
    }
  }

  private @Nullable String reasonToSkip() {
    if ((flags & IS_SECONDARY) != 0) {
      return SECONDARY;
    }
    if ((flags & IS_SUPPLEMENTARY) != 0) {
      return SUPPLEMENTARY;
    }
    return length == 0 ? NO_SEQUENCE : null;
  }

  private void turnBack(byte[] text) {
    int quality = nameLength + length;
    for (int i = nameLength; i < quality; i++) {
      text[i] = COMPLEMENT[text[i] & 0xFF];
    }
    reverse(text, nameLength, quality);
    reverse(text, quality, packed.length());
  }

  private static void reverse(byte[] text, int from, int to) {
    for (int left = from, right = to - 1; left < right; left++, right--) {
      byte held = text[left];
      text[left] = text[right];
      text[right] = held;
    }
  }

  private static byte[] complements() {
    byte[] complements = new byte[256];
    for (int letter = 0; letter < complements.length; letter++) {
      int at = BASES.indexOf(letter);
      complements[letter] = (byte) (at < 0 ? letter : COMPLEMENTS.charAt(at));
    }
    return complements;
  }
}
