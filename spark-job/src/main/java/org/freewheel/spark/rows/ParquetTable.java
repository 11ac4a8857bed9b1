package org.freewheel.spark.rows;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FLOAT;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/**
 * Writes a flat table as Parquet. The library writes the file's structure, but values go straight
 * into their pages: its dictionaries and statistics cost much and gain little on unsorted hits.
 * Floats and doubles are added as their bits.
 */
public final class ParquetTable implements Cells {
  private static final int PAGE_BYTES = 1 << 20;
  private static final int GROUP_BYTES = 32 << 20;

  private final ParquetFileWriter file;
  private final ParquetColumn[] columns;
  private int column;
  private int pageRows;
  private long pageBytes;
  private long groupRows;
  private long groupBytes;

  public ParquetTable(List<Field> table, FSDataOutputStream out) throws IOException {
    MessageType schema = new MessageType("row", table.stream().map(ParquetTable::field).toList());
    columns = schema.getColumns().stream().map(ParquetColumn::new).toArray(ParquetColumn[]::new);
    int noPadding = 0;
    int noTruncation = Integer.MAX_VALUE;
    file =
        new ParquetFileWriter(
            new OpenFile(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            GROUP_BYTES,
            noPadding,
            noTruncation,
            noTruncation,
            /* pageWriteChecksumEnabled= */ true);
    file.start();
  }

  private static Type field(Field column) {
    Types.PrimitiveBuilder<PrimitiveType> type =
        switch (column.type()) {
          case STRING -> Types.optional(BINARY).as(LogicalTypeAnnotation.stringType());
          case BINARY -> Types.optional(BINARY);
          case BOOLEAN -> Types.optional(BOOLEAN);
          case INT -> Types.optional(INT32);
          case LONG -> Types.optional(INT64);
          case FLOAT -> Types.optional(FLOAT);
          case DOUBLE -> Types.optional(DOUBLE);
          case DATE -> Types.optional(INT32).as(LogicalTypeAnnotation.dateType());
          case TIMESTAMP ->
              Types.optional(INT64).as(LogicalTypeAnnotation.timestampType(true, TimeUnit.MICROS));
        };
    return type.named(column.name());
  }

  @Override
  public void addBytes(byte[] text, int from, int to) {
    columns[column++].addBytes(text, from, to);
    pageBytes += to - from;
  }

  @Override
  public void addInt(int value) {
    columns[column++].addInt(value);
  }

  @Override
  public void addLong(long value) {
    columns[column++].addLong(value);
  }

  @Override
  public void addBoolean(boolean value) {
    columns[column++].addBoolean(value);
  }

  @Override
  public void addNull() {
    columns[column++].addNull();
  }

  @Override
  public void endRow() {
    column = 0;
    if (++pageRows == ParquetColumn.PAGE_ROWS || pageBytes >= PAGE_BYTES) {
      try {
        endPages();
        if (groupBytes >= GROUP_BYTES) {
          endGroup();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Completes the file and closes its stream. */
  public void finish() throws IOException {
    if (pageRows > 0) {
      endPages();
    }
    if (groupRows > 0) {
      endGroup();
    }
    file.end(Map.of());
  }

  private void endPages() throws IOException {
    for (ParquetColumn each : columns) {
      groupBytes += each.endPage();
    }
    groupRows += pageRows;
    pageRows = 0;
    pageBytes = 0;
  }

  private void endGroup() throws IOException {
    file.startBlock(groupRows);
    for (ParquetColumn each : columns) {
      each.writeChunk(file, groupRows);
    }
    file.endBlock();
    groupRows = 0;
    groupBytes = 0;
  }

  /** Hands parquet-java a stream that is already open. */
  private record OpenFile(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
