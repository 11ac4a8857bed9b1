package org.freewheel.spark.rows;

import java.util.Locale;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.genome.Coordinates.Kind;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;

/** The output formats. */
public enum Format {
  PARQUET,
  TSV,
  GAF,
  BED;

  /** Refuses an index whose locations this format cannot express. */
  public void check(Index index) {
    Kind kind = index instanceof GenomeIndex genome ? genome.genome().coordinates().kind() : null;
    if (this == GAF && kind != Kind.WALKS) {
      throw new BadInputException("--format gaf needs an index of a --graph; try tsv or bed");
    }
    if (this == BED && kind != Kind.CONTIGS && kind != Kind.ALIGNMENT) {
      throw new BadInputException(
          "--format bed needs an index of a --reference or an --alignment; try tsv or gaf");
    }
  }

  /** Whether the format has room for any columns. */
  public boolean isTable() {
    return this == PARQUET || this == TSV;
  }

  /** Appends what a file of this text format starts with. */
  public void writeHeader(Table table, Bytes out) {
    if (this == TSV) {
      Cells cells = new TextCells(out);
      table.columns().forEach(column -> cells.addBytes(new Bytes().append(column.name())));
      cells.endRow();
    }
  }

  /** A writer that appends lines of this text format to {@code out}. */
  public RowWriter textWriter(Table table, Bytes out) {
    Cells cells = new TextCells(out);
    return switch (this) {
      case TSV -> table.writer(cells);
      case GAF -> new LocationRows(cells)::writeGaf;
      case BED -> new LocationRows(cells)::writeBed;
      case PARQUET -> throw new IllegalStateException("Parquet is not text");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
