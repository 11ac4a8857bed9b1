package org.freewheel.spark.job;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;
import org.freewheel.spark.rows.ResultColumns;
import org.jspecify.annotations.Nullable;

/** The SQL function: a sequence in, an array of its hits out. Null gives null. */
public final class SearchFunction implements UDF1<@Nullable Object, @Nullable List<Row>> {
  private static final long serialVersionUID = 1;

  private final SharedIndex index;
  private final SearchOptions options;
  private final ResultColumns columns;

  /** Each task has its own copy of the function, and so its own searcher. */
  private transient @Nullable Searcher searcher;

  private SearchFunction(SharedIndex index, SearchOptions options) {
    this.index = index;
    this.options = options;
    this.columns = ResultColumns.of(index.get());
    this.searcher = Searchers.of(index.get(), options);
  }

  public static void register(
      SparkSession spark, String name, String prefix, SharedIndex index, SearchOptions options) {
    SearchFunction function = new SearchFunction(index, options);
    StructType hit = SparkTypes.append(new StructType(), prefix, function.columns.columns());
    spark.udf().register(name, function, DataTypes.createArrayType(hit, false));
  }

  // The driver calls its one copy on literals, perhaps from several threads.
  @Override
  public synchronized @Nullable List<Row> call(@Nullable Object sequence) {
    if (sequence == null) {
      return null;
    }
    if (searcher == null) {
      searcher = Searchers.of(index.get(), options);
    }
    ReadBatch batch = new ReadBatch();
    FrameSearch.add(sequence, batch);
    RowCells cells = new RowCells();
    searcher.search(
        batch,
        hit -> {
          if (hit.matched) {
            columns.write(hit, cells);
            cells.endRow();
          }
        });
    return cells.take();
  }
}
