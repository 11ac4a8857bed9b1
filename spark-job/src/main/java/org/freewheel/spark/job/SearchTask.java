package org.freewheel.spark.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.format.Read;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.spark.reads.ReadColumns;
import org.freewheel.spark.rows.Batch;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.rows.Format;
import org.freewheel.spark.rows.ParquetTable;
import org.freewheel.spark.rows.RowWriter;
import org.freewheel.spark.rows.Table;

/** Streams one partition through the search into a file, a batch of reads at a time. */
@SuppressWarnings("ByteBufferBackingArray") // UTF8String wraps whole arrays, so offsets are 0.
record SearchTask(SharedIndex index, SearchOptions options, Format format, Table table)
    implements PartFiles.Task<InternalRow> {
  /** The start of each input row. The kept columns follow. */
  static final List<Field> READ_COLUMNS =
      List.of(
          new Field(ReadColumns.NAME, Field.Type.STRING),
          new Field(ReadColumns.SEQUENCE, Field.Type.STRING),
          new Field(ReadColumns.SKIPPED, Field.Type.STRING),
          new Field(ReadColumns.MATE, Field.Type.INT));

  private static final int NAME = 0;
  private static final int SEQUENCE = 1;
  private static final int SKIPPED = 2;
  private static final int MATE = 3;
  private static final int TEXT_BUFFER = 1 << 18;
  private static final ByteBuffer NO_NAME = ByteBuffer.allocate(0);

  @Override
  public Tally run(Iterator<InternalRow> rows, PartFiles files) throws IOException {
    try (FSDataOutputStream out = files.create("." + format)) {
      return format == Format.PARQUET ? writeParquet(rows, out) : writeText(rows, out);
    }
  }

  private Tally writeParquet(Iterator<InternalRow> rows, FSDataOutputStream out)
      throws IOException {
    ParquetTable parquet = new ParquetTable(table.columns(), out);
    Tally tally = search(rows, table.writer(parquet));
    parquet.finish();
    return tally;
  }

  private Tally writeText(Iterator<InternalRow> rows, OutputStream out) {
    Bytes text = new Bytes();
    format.writeHeader(table, text);
    RowWriter lines = format.textWriter(table, text);
    Tally tally =
        search(
            rows,
            (batch, hit) -> {
              lines.write(batch, hit);
              if (text.length() > TEXT_BUFFER) {
                drain(text, out);
              }
            });
    drain(text, out);
    return tally;
  }

  private static void drain(Bytes text, OutputStream out) {
    try {
      out.write(text.array(), 0, text.length());
      text.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Tally search(Iterator<InternalRow> rows, RowWriter writer) {
    Tally tally = new Tally();
    Searcher searcher = new CountingSearcher(index.get(), options, tally);
    Batch batch = new Batch();
    while (rows.hasNext()) {
      fill(batch, rows, tally);
      searcher.search(batch.reads, hit -> writer.write(batch, hit));
    }
    return tally;
  }

  private void fill(Batch batch, Iterator<InternalRow> rows, Tally tally) {
    batch.clear();
    while (!batch.reads.isFull() && rows.hasNext()) {
      InternalRow row = rows.next();
      if (!row.isNullAt(SKIPPED)) {
        tally.skip(row.getString(SKIPPED));
      } else if (row.isNullAt(SEQUENCE)) {
        tally.skip("null_sequence");
      } else {
        add(row, batch);
      }
    }
  }

  private void add(InternalRow row, Batch batch) {
    ByteBuffer header = row.isNullAt(NAME) ? NO_NAME : text(row, NAME);
    ByteBuffer bases = text(row, SEQUENCE);
    if (bases.remaining() > Read.MAX_LENGTH) {
      throw new BadInputException("read " + row.getUTF8String(NAME) + ": " + Read.TOO_LONG);
    }
    batch.reads.add(
        header.array(),
        header.position(),
        nameEnd(header),
        bases.array(),
        bases.position(),
        bases.limit());
    batch.mates.add(row.isNullAt(MATE) ? Batch.NO_MATE : row.getInt(MATE));
    if (!table.kept().isEmpty()) {
      InternalRow copy = row.copy(); // Spark reuses the row.
      batch.kept.add(cells -> FlatRows.write(copy, READ_COLUMNS.size(), table.kept(), cells));
    }
  }

  /** A view of the row's own array. */
  private static ByteBuffer text(InternalRow row, int field) {
    return row.getUTF8String(field).getByteBuffer();
  }

  private static int nameEnd(ByteBuffer header) {
    byte[] text = header.array();
    int end = header.position();
    while (end < header.limit() && (text[end] & 0xFF) > ' ') {
      end++;
    }
    return end;
  }
}
