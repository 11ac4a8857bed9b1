package org.freewheel.format.gfa;

import static org.freewheel.format.FieldReader.quote;

import java.util.Map;
import java.util.TreeMap;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.format.FieldReader;
import org.freewheel.format.FileFormat;
import org.jspecify.annotations.Nullable;

/** Reads GFA 1 and rGFA, with their lines in any order. */
public final class GfaReader {
  static final String NOT_VERSION_1 = "this is GFA 2, and only GFA 1 is supported";

  private static final int TAG_LENGTH = "SN:Z:".length();

  private final String file;
  private final FieldReader fields;
  private final ReferenceChoice reference;
  private final Segments segments;
  private final PathReader paths;
  private final GfaLinks links = new GfaLinks();
  private final Map<String, Long> linesIgnored = new TreeMap<>();
  private final Bytes field = new Bytes();
  private long pathCount;

  private GfaReader(String file, FieldReader fields, ReferenceChoice reference) {
    this.file = file;
    this.fields = fields;
    this.reference = reference;
    segments = new Segments(file);
    paths = new PathReader(fields, segments);
  }

  /**
   * Reads the whole file.
   *
   * @param pathsOnly drop the links that no path takes
   * @param referencePrefix how the names of the reference paths start; null for the file's choice
   */
  public static Gfa read(Input input, boolean pathsOnly, @Nullable String referencePrefix) {
    return read(input, pathsOnly, new ReferenceChoice(referencePrefix));
  }

  private static Gfa read(Input input, boolean pathsOnly, ReferenceChoice reference) {
    try (FieldReader fields = new FieldReader(input, FileFormat.GFA)) {
      GfaReader reader = new GfaReader(input.name(), fields, reference);
      while (!reference.hasMissedPaths() && fields.nextLine()) {
        reader.readLine();
      }
      if (!reference.hasMissedPaths()) {
        return reader.finish(pathsOnly);
      }
    }
    return read(input, pathsOnly, reference.forSecondReading());
  }

  private Gfa finish(boolean pathsOnly) {
    if (segments.count() == 0) {
      throw new BadInputException(file + ": the file has no segments (S lines)");
    }
    if (pathsOnly && pathCount == 0) {
      throw new BadInputException(file + ": --paths-only needs P or W lines, and there are none");
    }
    segments.checkAllDefined(fields);
    links.complete(paths.links(), segments, fields);
    return new Gfa(
        segments,
        pathsOnly ? links.usedBy(paths.links()) : links,
        reference.choose(file),
        paths.visitOrder(),
        pathCount,
        linesIgnored);
  }

  private void readLine() {
    fields.allowSpaces();
    byte type = fields.read(field).length() == 1 ? field.array()[0] : 0;
    switch (type) {
      case 'H' -> readHeader();
      case 'S' -> readSegment();
      case 'L' -> readLink();
      case 'P' -> readPath();
      case 'W' -> readWalk();
      case 'E', 'F', 'G', 'O', 'U' ->
          throw fields.error("a line of type " + field + ": " + NOT_VERSION_1);
      default -> {
        if (!Character.isLetter(type)) {
          throw fields.error(
              "expected a GFA line, which starts with a letter and a tab, but found "
                  + quote(field));
        }
        linesIgnored.merge(field.toString(), 1L, Long::sum);
      }
    }
  }

  private void readHeader() {
    while (fields.nextField()) {
      if (FieldReader.startsWith(fields.read(field), "VN:Z:2")) {
        throw fields.error(NOT_VERSION_1);
      }
      if (FieldReader.startsWith(field, "RS:Z:")) {
        reference.setSamples(field.toString().substring(TAG_LENGTH));
      }
    }
  }

  private void readSegment() {
    int segment = segments.named(require("name"), fields);
    for (int i = 0; i < field.length(); i++) {
      if (field.array()[i] == '<' || field.array()[i] == '>') {
        throw fields.error(
            "the name "
                + quote(field)
                + " has < or >, which would make walks ambiguous; rename it");
      }
    }
    segments.define(segment, fields);
    readStableCoordinates(segment);
  }

  private void readStableCoordinates(int segment) {
    String sequence = null;
    long offset = -1;
    long rank = -1;
    while (fields.nextField()) {
      if (FieldReader.startsWith(fields.read(field), "SN:Z:")) {
        sequence = field.toString().substring(TAG_LENGTH);
      } else if (FieldReader.startsWith(field, "SO:i:")) {
        offset = offset(TAG_LENGTH);
      } else if (FieldReader.startsWith(field, "SR:i:")) {
        rank = FieldReader.number(field, TAG_LENGTH, field.length());
      }
    }
    if (sequence != null && offset >= 0) {
      reference.offerSegment(segment, sequence, offset, rank);
    }
  }

  private void readLink() {
    int from = readHandle();
    int to = readHandle();
    int overlap = GfaLinks.parseOverlap(require("overlap"));
    if (overlap == GfaLinks.UNSUPPORTED) {
      throw fields.error("the overlap is " + quote(field) + "; " + GfaLinks.ONLY_MATCHES);
    }
    links.add(from, to, overlap, fields.line());
  }

  private int readHandle() {
    int segment = segments.named(require("segment"), fields);
    boolean reverse = FieldReader.is(require("orientation"), "-");
    if (!reverse && !FieldReader.is(field, "+")) {
      throw fields.error("the orientation " + quote(field) + " is neither + nor -");
    }
    return Handles.of(segment, reverse);
  }

  private void readPath() {
    String name = require("name").toString();
    moveTo("steps");
    paths.readPath();
    offerPath(name, 0);
  }

  private void readWalk() {
    String sample = require("sample").toString();
    String haplotype = require("haplotype").toString();
    String name = sample + "#" + haplotype + "#" + require("sequence name");
    long start = FieldReader.is(require("start"), "*") ? 0 : offset(0);
    require("end");
    moveTo("steps");
    paths.readWalk();
    offerPath(name, start);
  }

  private void offerPath(String name, long start) {
    pathCount++;
    if (reference.offerPath(name, start, paths.handles()) && paths.hasJump()) {
      throw fields.error("path " + quote(name) + " has a jump, so it cannot be the reference");
    }
  }

  private long offset(int from) {
    long offset = FieldReader.number(field, from, field.length());
    if (offset < 0) {
      throw fields.error(quote(field) + " is not an offset");
    }
    return offset;
  }

  private Bytes require(String what) {
    moveTo(what);
    if (fields.read(field).isEmpty()) {
      throw fields.error("the line's " + what + " is empty");
    }
    return field;
  }

  private void moveTo(String what) {
    if (!fields.nextField()) {
      throw fields.error("the line ends before its " + what);
    }
  }
}
