package org.freewheel.format.gfa;

import static org.freewheel.format.FieldReader.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.freewheel.base.Bytes;
import org.freewheel.format.FieldReader;
import org.freewheel.format.LineReader;
import org.freewheel.graph.Dna;
import org.freewheel.succinct.Texts;

/** The segments of a GFA, numbered as they are first named, at half a byte a base. */
public final class Segments {
  private static final int MAX_SEGMENTS = 500_000_000;
  private static final int CODE_BITS = 4;
  private static final int CODES_PER_WORD = Long.SIZE / CODE_BITS;

  private final Texts.Builder names;
  private final LongArrayList codes = new LongArrayList();
  private final LongArrayList starts = new LongArrayList();
  // Until its S line is read, a segment has length 0 and the line that first named it.
  private final IntArrayList lengths = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private long totalLength;

  Segments(String file) {
    names = new Texts.Builder(file + ": the names of the segments");
  }

  public int count() {
    return lengths.size();
  }

  public long totalLength() {
    return totalLength;
  }

  public int length(int handle) {
    return lengths.getInt(Handles.segment(handle));
  }

  /** The code of a base, counted in the handle's direction, or {@link Dna#OTHER}. */
  public int base(int handle, int offset) {
    boolean reverse = Handles.isReverse(handle);
    long at = starts.getLong(Handles.segment(handle));
    at += reverse ? length(handle) - 1 - offset : offset;
    int code = (int) (codes.getLong((int) (at / CODES_PER_WORD)) >>> (CODE_BITS * at)) & 15;
    return reverse && code != Dna.OTHER ? 3 - code : code;
  }

  public int compareNames(int a, int b) {
    byte[] text = names.array();
    return Arrays.compare(text, names.start(a), names.end(a), text, names.start(b), names.end(b));
  }

  public Texts names() {
    return names.build();
  }

  String quotedName(int segment) {
    return quote(names.get(segment));
  }

  /** The number of the segment with this name, which may be defined later. */
  int named(Bytes name, FieldReader fields) {
    int segment = names.intern(name);
    if (segment == MAX_SEGMENTS) {
      throw fields.error("the graph has more than the limit of " + MAX_SEGMENTS + " segments");
    }
    if (segment == count()) {
      starts.add(0);
      lengths.add(0);
      lines.add(fields.line());
    }
    return segment;
  }

  /** Reads the segment's sequence from the next field. */
  void define(int segment, FieldReader fields) {
    if (lengths.getInt(segment) > 0) {
      throw fields.error(
          "duplicate segment %s, first on line %d"
              .formatted(quotedName(segment), lines.getLong(segment)));
    }
    long start = totalLength;
    fields.nextField();
    while (fields.nextPiece()) {
      for (int i = fields.start(); i < fields.end(); i++) {
        if (!isSequenceLetter(fields.array()[i])) {
          throw fields.error(describeFault(segment, fields.array()[i], totalLength == start));
        }
        append(Dna.code(fields.array()[i]));
      }
      if (totalLength - start > Integer.MAX_VALUE) {
        throw fields.error("the segment is longer than the limit of 2^31 - 1 bases");
      }
    }
    if (totalLength == start) {
      throw fields.error(withoutSequence(segment));
    }
    starts.set(segment, start);
    lengths.set(segment, (int) (totalLength - start));
    lines.set(segment, fields.line());
  }

  void checkAllDefined(FieldReader fields) {
    int missing = lengths.indexOf(0);
    if (missing >= 0) {
      throw fields.error(
          lines.getLong(missing),
          "segment " + quotedName(missing) + " is missing: it has no S line");
    }
  }

  private void append(long code) {
    if (totalLength % CODES_PER_WORD == 0) {
      codes.add(0);
    }
    codes.elements()[codes.size() - 1] |= code << (CODE_BITS * totalLength++);
  }

  private String describeFault(int segment, byte letter, boolean isFirst) {
    if (isFirst && letter == '*') {
      return withoutSequence(segment);
    }
    if (isFirst && letter >= '0' && letter <= '9') {
      return "a length stands where the sequence belongs; " + GfaReader.NOT_VERSION_1;
    }
    return "the sequence of segment " + quotedName(segment) + " has " + LineReader.describe(letter);
  }

  private String withoutSequence(int segment) {
    return "segment " + quotedName(segment) + " has no sequence; S lines must hold their bases";
  }

  private static boolean isSequenceLetter(byte letter) {
    int lowerCase = letter | 0x20;
    return (lowerCase >= 'a' && lowerCase <= 'z') || letter == '=' || letter == '.';
  }
}
