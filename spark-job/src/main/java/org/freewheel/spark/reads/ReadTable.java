package org.freewheel.spark.reads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.FileFormat;
import org.freewheel.format.ReadReader;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The records of a source as rows of {@link ReadColumns}. A record that is not a read is a row too,
 * with its reason, so that whoever takes the rows can count it exactly once.
 */
public final class ReadTable {
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private final SparkSession spark;
  private final ReadSource source;
  private final List<Dataset<Row>> parquet = new ArrayList<>();
  private @Nullable JavaRDD<ReadReader> readers;
  private boolean hasMates;
  private boolean hasQualities;

  private ReadTable(SparkSession spark, ReadSource source) {
    this.spark = spark;
    this.source = source;
    hasMates = source.pairsByPlace();
  }

  /** Looks at the start of every file, and refuses what does not hold the reads asked for. */
  public static ReadTable open(SparkSession spark, ReadSource source, Progress progress)
      throws IOException {
    ReadTable table = new ReadTable(spark, source);
    List<ReadFile> firsts = table.inspect(source.paths());
    List<ReadFile> seconds = table.inspect(source.mates());
    source.checkMateFiles(names(firsts), names(seconds));
    List<ReadFile> parquet = firsts.stream().filter(ReadTable::isParquet).toList();
    table.addParquet(parquet);
    firsts.removeIf(ReadTable::isParquet);
    if (!firsts.isEmpty()) {
      table.addFiles(firsts, seconds, progress);
    }
    return table;
  }

  /** The column of this very name, whatever characters that has. */
  public static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }

  /** Whether any read can be marked as a mate. The rows have that column only then. */
  public boolean hasMates() {
    return hasMates;
  }

  /** Whether each mate 1 is followed by its mate 2, in the same partition. */
  public boolean hasMatesInStep() {
    return source.pairsByPlace();
  }

  public boolean hasQualities() {
    return hasQualities;
  }

  /** The columns that the user wants in the result. Some may be {@link ReadColumns}. */
  public List<String> keptColumns() {
    return source.keptColumns();
  }

  /** The kept columns that are not {@link ReadColumns}. */
  public List<String> otherColumns() {
    return keptColumns().stream().filter(column -> !ReadColumns.ALL.contains(column)).toList();
  }

  /** Rows with a quality and a header only if those are to be kept. */
  public Dataset<Row> forSearch() {
    List<String> unwanted = new ArrayList<>(List.of(ReadColumns.QUALITY, ReadColumns.HEADER));
    boolean someKept = unwanted.removeAll(keptColumns());
    return rows(someKept).drop(unwanted.toArray(String[]::new));
  }

  public Dataset<Row> whole() {
    return rows(true);
  }

  private Dataset<Row> rows(boolean whole) {
    Stream<Dataset<Row>> others =
        Stream.ofNullable(readers).map(reads -> ReadRows.table(spark, reads, whole));
    Dataset<Row> rows =
        Stream.concat(parquet.stream(), others).reduce(Dataset::union).orElseThrow();
    return hasMates ? rows : rows.drop(ReadColumns.MATE);
  }

  private List<ReadFile> inspect(List<String> paths) throws IOException {
    Storage storage = Storage.of(spark.sparkContext().hadoopConfiguration());
    List<ReadFile> files = new ArrayList<>();
    for (Input input : storage.inputs(paths)) {
      ReadFile file = ReadFile.inspect(input, storage);
      source.checkFormat(file.name(), file.format());
      files.add(file);
    }
    return files;
  }

  private void addFiles(List<ReadFile> firsts, List<ReadFile> seconds, Progress progress)
      throws IOException {
    if (!otherColumns().isEmpty()) {
      throw new BadInputException(
          "%s: is not Parquet, so it has no column %s to keep"
              .formatted(firsts.get(0).name(), otherColumns().get(0)));
    }
    for (ReadFile file : firsts) {
      hasMates |= file.format().hasFlags();
      hasQualities |= file.format() != FileFormat.FASTA;
    }
    readers = FileReads.readers(spark, source, firsts, seconds, progress);
  }

  private void addParquet(List<ReadFile> paths) {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    List<ParquetFile> files =
        paths.stream().map(path -> ParquetFile.inspect(path, hadoop)).toList();
    Map<String, DataType> kept = new LinkedHashMap<>();
    otherColumns().forEach(column -> kept.put(column, partitionType(column, files)));
    Map<ParquetLayout, List<ParquetFile>> groups = new LinkedHashMap<>();
    for (ParquetFile file : files) {
      groups
          .computeIfAbsent(ParquetLayout.of(file, source, kept), any -> new ArrayList<>())
          .add(file);
    }
    groups.forEach(
        (layout, group) -> {
          parquet.add(layout.read(spark, group, otherColumns()));
          hasMates |= layout.hasMates();
          hasQualities |= layout.quality() != null;
        });
  }

  /** Spark would take the folder sample=007 for the number 7. Only what comes back whole is one. */
  private static DataType partitionType(String column, List<ParquetFile> files) {
    boolean areNumbers =
        files.stream()
            .map(file -> file.partition().get(column))
            .filter(Objects::nonNull)
            .allMatch(value -> value.equals(NULL_PARTITION) || value.matches("0|-?[1-9]\\d{0,8}"));
    return areNumbers ? DataTypes.IntegerType : DataTypes.StringType;
  }

  private static boolean isParquet(ReadFile file) {
    return file.format() == FileFormat.PARQUET;
  }

  private static List<String> names(List<ReadFile> files) {
    return files.stream().map(ReadFile::name).toList();
  }
}
