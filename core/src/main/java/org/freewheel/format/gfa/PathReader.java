package org.freewheel.format.gfa;

import static org.freewheel.format.FieldReader.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.freewheel.base.Bytes;
import org.freewheel.format.FieldReader;

/** Reads the steps of P and W lines, of any length, and gathers the links that they take. */
final class PathReader {
  private final FieldReader fields;
  private final Segments segments;
  private final GfaLinks links = new GfaLinks();
  private final IntArrayList visitOrder = new IntArrayList();
  private final BitSet visited = new BitSet();

  private final Bytes token = new Bytes();
  private final IntArrayList handles = new IntArrayList();
  private final IntArrayList overlaps = new IntArrayList();
  private final BitSet followsJump = new BitSet();

  PathReader(FieldReader fields, Segments segments) {
    this.fields = fields;
    this.segments = segments;
  }

  /** Reads {@code a+,b-} from the current field, and any overlaps from the next. */
  void readPath() {
    startLine();
    while (fields.nextPiece()) {
      for (int i = fields.start(); i < fields.end(); i++) {
        byte character = fields.array()[i];
        // Names may hold commas, but never right after a sign.
        if ((character == ',' || character == ';') && endsWithSign()) {
          addPathStep();
          followsJump.set(handles.size(), character == ';');
        } else {
          token.appendByte(character);
        }
      }
      fields.checkLength(token);
    }
    if (!isEmptyPath()) {
      addPathStep();
    }
    if (fields.nextField()) {
      readOverlaps();
    }
    addLinks();
  }

  /** Reads {@code >a<b} from the current field. */
  void readWalk() {
    startLine();
    boolean reverse = false;
    boolean inStep = false;
    while (fields.nextPiece()) {
      for (int i = fields.start(); i < fields.end(); i++) {
        byte character = fields.array()[i];
        if (character != '>' && character != '<') {
          token.appendByte(character);
          continue;
        }
        if (inStep || !token.isEmpty()) {
          addWalkStep(inStep, reverse);
        }
        inStep = true;
        reverse = character == '<';
      }
      fields.checkLength(token);
    }
    if (inStep || !isEmptyPath()) {
      addWalkStep(inStep, reverse);
    }
    addLinks();
  }

  /** The steps of the line that was read last, until the next is read. */
  IntList handles() {
    return handles;
  }

  boolean hasJump() {
    return !followsJump.isEmpty();
  }

  GfaLinks links() {
    return links;
  }

  IntList visitOrder() {
    return visitOrder;
  }

  private void startLine() {
    token.clear();
    handles.clear();
    overlaps.clear();
    followsJump.clear();
  }

  private boolean isEmptyPath() {
    return handles.isEmpty() && (token.isEmpty() || FieldReader.is(token, "*"));
  }

  private boolean endsWithSign() {
    return token.length() > 1 && (lastByte() == '+' || lastByte() == '-');
  }

  private byte lastByte() {
    return token.array()[token.length() - 1];
  }

  private void addPathStep() {
    if (!endsWithSign()) {
      throw fields.error("the step " + quote(token) + " is not a segment followed by + or -");
    }
    boolean reverse = lastByte() == '-';
    token.truncate(token.length() - 1);
    addStep(reverse);
  }

  private void addWalkStep(boolean hasArrow, boolean reverse) {
    if (!hasArrow || token.isEmpty()) {
      throw fields.error("the step " + quote(token) + " is not > or < followed by a segment");
    }
    addStep(reverse);
  }

  private void addStep(boolean reverse) {
    int segment = segments.named(token, fields);
    token.clear();
    handles.add(Handles.of(segment, reverse));
    if (!visited.get(segment)) {
      visited.set(segment);
      visitOrder.add(segment);
    }
  }

  private void readOverlaps() {
    token.clear();
    while (fields.nextPiece()) {
      for (int i = fields.start(); i < fields.end(); i++) {
        if (fields.array()[i] == ',') {
          overlaps.add(GfaLinks.parseOverlap(token));
          token.clear();
        } else {
          token.appendByte(fields.array()[i]);
        }
      }
      fields.checkLength(token);
    }
    overlaps.add(GfaLinks.parseOverlap(token));
  }

  private void addLinks() {
    // Older vg wrote one CIGAR for each segment there. Those are lengths, not overlaps.
    boolean hasOverlaps = overlaps.size() == handles.size() - 1;
    for (int step = 1; step < handles.size(); step++) {
      if (!followsJump.get(step)) {
        int overlap = hasOverlaps ? overlaps.getInt(step - 1) : GfaLinks.UNSPECIFIED;
        links.addOnce(handles.getInt(step - 1), handles.getInt(step), overlap, fields.line());
      }
    }
  }
}
