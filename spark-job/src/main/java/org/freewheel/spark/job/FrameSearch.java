package org.freewheel.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freewheel.base.BadInputException;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.rows.ResultColumns;

/** The search from one DataFrame to another: each row, once for each of its hits. */
public final class FrameSearch implements Iterator<Row> {
  private static final byte[] NO_NAME = {};

  private final Iterator<Row> input;
  private final int sequenceField;
  private final Searcher searcher;
  private final ResultColumns columns;
  private final ReadBatch batch = new ReadBatch();
  private final List<Row> batchRows = new ArrayList<>();
  private final RowCells cells = new RowCells();
  private Iterator<Row> ready = Collections.emptyIterator();

  private FrameSearch(
      Iterator<Row> input, int sequenceField, SharedIndex index, SearchOptions options) {
    this.input = input;
    this.sequenceField = sequenceField;
    this.searcher = Searchers.of(index.get(), options);
    this.columns = ResultColumns.of(index.get());
  }

  /** Appends the hit columns, each named with the prefix. */
  public static Dataset<Row> of(
      Dataset<Row> reads,
      String sequence,
      String prefix,
      SharedIndex index,
      SearchOptions options) {
    Searchers.of(index.get(), options); // Refuses on the driver what the index cannot do.
    int field = sequenceField(reads.schema(), sequence);
    List<Field> added = ResultColumns.of(index.get()).columns();
    StructType schema = SparkTypes.append(reads.schema(), prefix, added);
    List<String> repeated = SparkTypes.repeated(Arrays.asList(schema.fieldNames()));
    if (!repeated.isEmpty()) {
      throw new BadInputException(
          "the result would have two columns named "
              + String.join(", ", repeated)
              + "; rename yours, or give the new ones a prefix with Search.prefix");
    }
    MapPartitionsFunction<Row, Row> search = rows -> new FrameSearch(rows, field, index, options);
    return reads.mapPartitions(search, Encoders.row(schema));
  }

  private static int sequenceField(StructType schema, String name) {
    List<String> names = Arrays.asList(schema.fieldNames());
    if (!names.contains(name)) {
      throw new BadInputException(
          "the reads have no column " + name + ", only " + String.join(", ", names));
    }
    DataType type = schema.apply(name).dataType();
    if (!type.equals(DataTypes.StringType) && !type.equals(DataTypes.BinaryType)) {
      throw new BadInputException(
          "the column " + name + " is of type " + type.simpleString() + ", not string or binary");
    }
    return names.indexOf(name);
  }

  /** Adds the value of a string or binary column to a batch. */
  static void add(Object sequence, ReadBatch batch) {
    if (sequence instanceof String text) {
      batch.add(NO_NAME, text.getBytes(UTF_8));
    } else if (sequence instanceof byte[] bytes) {
      batch.add(NO_NAME, bytes);
    } else {
      throw new BadInputException(
          "a sequence must be a string or binary, not " + sequence.getClass().getSimpleName());
    }
  }

  @Override
  public boolean hasNext() {
    if (!ready.hasNext() && input.hasNext()) {
      searchBatch();
      ready = cells.take().iterator();
    }
    return ready.hasNext();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.next();
  }

  /** A row without a sequence ends the batch, so that it keeps its place. */
  private void searchBatch() {
    batch.clear();
    batchRows.clear();
    while (!batch.isFull() && input.hasNext()) {
      Row row = input.next();
      if (row.isNullAt(sequenceField)) {
        writeHits();
        cells.addAll(row);
        columns.columns().forEach(column -> cells.addNull());
        cells.endRow();
        return;
      }
      add(row.get(sequenceField), batch);
      batchRows.add(row);
    }
    writeHits();
  }

  private void writeHits() {
    searcher.search(
        batch,
        hit -> {
          cells.addAll(batchRows.get(hit.read));
          columns.write(hit, cells);
          cells.endRow();
        });
  }
}
