package org.freewheel.spark.job;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.freewheel.base.BadInputException;
import org.freewheel.index.Index;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searchers;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.rows.Field;
import org.freewheel.spark.rows.Format;
import org.freewheel.spark.rows.ResultColumns;
import org.freewheel.spark.rows.Table;
import org.freewheel.spark.storage.StagedFolder;

/** Searches a table of reads by partition, with no shuffle, and writes a file for each. */
public final class SearchJob {
  private final Dataset<Row> reads;
  private final boolean hasMates;
  private final List<Field> kept;
  private final SearchOptions options;
  private final Format format;

  public SearchJob(ReadTable table, SearchOptions options, Format format) {
    this.reads = table.forSearch();
    this.hasMates = table.hasMates();
    this.kept =
        format == Format.PARQUET
            ? FlatRows.fields(reads.schema(), table.keptColumns())
            : table.keptColumns().stream().map(name -> new Field(name, Field.Type.STRING)).toList();
    this.options = options;
    this.format = format;
  }

  /** Finds on the driver what would otherwise fail in every task. */
  public void check(Index index) {
    format.check(index);
    Searchers.of(index, options);
    List<String> names = result(index).columns().stream().map(Field::name).toList();
    List<String> repeated = SparkTypes.repeated(names);
    if (!repeated.isEmpty()) {
      throw new BadInputException(
          "--keep-columns: the result already has a column " + String.join(", ", repeated));
    }
  }

  public Tally run(SharedIndex index, StagedFolder folder) throws IOException {
    List<Field> input = Stream.concat(SearchTask.READ_COLUMNS.stream(), kept.stream()).toList();
    SearchTask task = new SearchTask(index, options, format, result(index.get()));
    return PartFiles.write(FlatRows.select(reads, input), folder, task);
  }

  private Table result(Index index) {
    return new Table(ResultColumns.of(index), hasMates, kept);
  }
}
