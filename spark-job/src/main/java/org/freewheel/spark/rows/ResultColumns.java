package org.freewheel.spark.rows;

import static org.freewheel.spark.rows.Field.Type.BOOLEAN;
import static org.freewheel.spark.rows.Field.Type.INT;
import static org.freewheel.spark.rows.Field.Type.LONG;
import static org.freewheel.spark.rows.Field.Type.STRING;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.freewheel.base.Bytes;
import org.freewheel.genome.Location;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;
import org.freewheel.search.Hit;

/** The columns that describe a hit, in files, DataFrames and SQL alike. */
public record ResultColumns(boolean hasReferencePath) implements Serializable {
  private static final List<Field> ALWAYS =
      List.of(
          new Field("length", INT),
          new Field("query_start", INT),
          new Field("query_end", INT),
          new Field("strand", STRING),
          new Field("lo", LONG),
          new Field("hi", LONG),
          new Field("tail", INT),
          new Field("target", STRING),
          new Field("start", LONG),
          new Field("end", LONG),
          new Field("alleles", STRING),
          new Field("truncated", BOOLEAN),
          new Field("accepted", BOOLEAN));
  private static final List<Field> REFERENCE =
      List.of(
          new Field("ref_name", STRING), new Field("ref_start", LONG), new Field("ref_end", LONG));
  private static final byte[] STRANDS = {'+', '-'};

  public static ResultColumns of(Index index) {
    return new ResultColumns(
        index instanceof GenomeIndex genome && genome.genome().coordinates().hasReferencePath());
  }

  public List<Field> columns() {
    return hasReferencePath ? Stream.concat(ALWAYS.stream(), REFERENCE.stream()).toList() : ALWAYS;
  }

  /** Adds one value for each of {@link #columns()}. */
  public void write(Hit hit, Cells cells) {
    cells.addInt(hit.length);
    if (hit.matched) {
      writeMatch(hit, cells);
    } else {
      addNulls(3, cells);
      addOrNull(hit.lo, cells);
      addOrNull(hit.hi, cells);
      addNulls(6, cells);
    }
    if (hit.accepted == null) {
      cells.addNull();
    } else {
      cells.addBoolean(hit.accepted);
    }
    if (hasReferencePath) {
      writeReference(hit, cells);
    }
  }

  private static void writeMatch(Hit hit, Cells cells) {
    int strand = hit.reverse ? 1 : 0;
    cells.addInt(hit.queryStart);
    cells.addInt(hit.queryEnd);
    cells.addBytes(STRANDS, strand, strand + 1);
    cells.addLong(hit.lo);
    cells.addLong(hit.hi);
    cells.addInt(hit.tail);
    cells.addBytes(hit.location.target);
    addOrNull(hit.location.start, cells);
    addOrNull(hit.location.end, cells);
    addOrNull(hit.location.alleles, cells);
    cells.addBoolean(hit.truncated);
  }

  private static void writeReference(Hit hit, Cells cells) {
    if (hit.matched) {
      addOrNull(hit.location.referenceName, cells);
      addOrNull(hit.location.referenceStart, cells);
      addOrNull(hit.location.referenceEnd, cells);
    } else {
      addNulls(REFERENCE.size(), cells);
    }
  }

  private static void addOrNull(long value, Cells cells) {
    if (value == Location.NONE) {
      cells.addNull();
    } else {
      cells.addLong(value);
    }
  }

  private static void addOrNull(Bytes text, Cells cells) {
    if (text.isEmpty()) {
      cells.addNull();
    } else {
      cells.addBytes(text);
    }
  }

  private static void addNulls(int count, Cells cells) {
    for (int i = 0; i < count; i++) {
      cells.addNull();
    }
  }
}
