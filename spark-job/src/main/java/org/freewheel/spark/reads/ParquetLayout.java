package org.freewheel.spark.reads;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.reverse;
import static org.apache.spark.sql.functions.translate;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.freewheel.format.AlignedRead;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a Parquet file play which part. Files with equal layouts are read together.
 *
 * @param types the columns to read
 * @param base the root of the partitioned folder, if a column comes from the folders' names
 */
record ParquetLayout(
    String name,
    String sequence,
    @Nullable String quality,
    Map<String, DataType> types,
    @Nullable Path base) {

  private static final List<String> NAMES = List.of(ReadColumns.NAME, "readName");
  private static final List<String> QUALITIES =
      List.of(ReadColumns.QUALITY, "qualityScores", "qual");

  // ADAM keeps records as BAM does, with a column for each flag.
  private static final String IS_PAIRED = "readPaired";
  private static final String IS_MAPPED = "readMapped";
  private static final String IS_REVERSE = "readNegativeStrand";
  private static final String IS_PRIMARY = "primaryAlignment";
  private static final String IS_SECONDARY = "secondaryAlignment";
  private static final String IS_SUPPLEMENTARY = "supplementaryAlignment";
  private static final String MATE_FROM_ZERO = "readInFragment";

  /** Takes the type of each column to keep, as a folder's name would give it. */
  static ParquetLayout of(ParquetFile file, ReadSource source, Map<String, DataType> kept) {
    String name = file.textColumn(chosen(source.nameColumn(), NAMES), "--name-column");
    String sequence =
        file.textColumn(
            chosen(source.sequenceColumn(), List.of(ReadColumns.SEQUENCE)), "--sequence-column");
    String quality =
        QUALITIES.stream()
            .filter(q -> file.has(q, PrimitiveTypeName.BINARY))
            .findFirst()
            .orElse(null);

    Map<String, DataType> types = new LinkedHashMap<>();
    Stream.of(name, sequence, quality, ReadColumns.HEADER)
        .filter(column -> column != null && file.has(column, PrimitiveTypeName.BINARY))
        .forEach(column -> types.put(column, StringType));
    Stream.of(IS_PAIRED, IS_MAPPED, IS_REVERSE, IS_PRIMARY, IS_SECONDARY, IS_SUPPLEMENTARY)
        .filter(column -> file.has(column, PrimitiveTypeName.BOOLEAN))
        .forEach(column -> types.put(column, BooleanType));
    for (String column : List.of(ReadColumns.MATE, MATE_FROM_ZERO)) {
      if (file.has(column, PrimitiveTypeName.INT32) || file.has(column, PrimitiveTypeName.INT64)) {
        types.put(column, file.sparkType(column));
      }
    }
    Path base = null;
    for (Map.Entry<String, DataType> column : kept.entrySet()) {
      boolean inFolder = file.partition().containsKey(column.getKey());
      types.put(column.getKey(), inFolder ? column.getValue() : file.sparkType(column.getKey()));
      base = inFolder ? file.base() : base;
    }
    if (file.partition().containsKey(ReadColumns.MATE)) {
      types.put(ReadColumns.MATE, LongType);
      base = file.base();
    }
    return new ParquetLayout(name, sequence, quality, types, base);
  }

  private static List<String> chosen(@Nullable String column, List<String> usual) {
    return column == null ? usual : List.of(column);
  }

  boolean hasMates() {
    return types.containsKey(ReadColumns.MATE) || types.containsKey(MATE_FROM_ZERO);
  }

  /** A plain projection, so that Spark's vectorized reader serves it and prunes it. */
  Dataset<Row> read(SparkSession spark, List<ParquetFile> files, List<String> kept) {
    StructType schema = new StructType();
    for (Map.Entry<String, DataType> column : types.entrySet()) {
      schema = schema.add(column.getKey(), column.getValue());
    }
    DataFrameReader reader =
        spark.read().schema(schema).option("parquet.page.verify-checksum.enabled", true);
    if (base != null) {
      reader = reader.option("basePath", base.toString());
    }
    List<Column> columns = new ArrayList<>(readColumns());
    kept.forEach(column -> columns.add(ReadTable.column(column)));
    return reader
        .parquet(files.stream().map(ParquetLayout::literalPath).toArray(String[]::new))
        .select(columns.toArray(Column[]::new));
  }

  private static String literalPath(ParquetFile file) {
    return file.file().path().toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0");
  }

  private List<Column> readColumns() {
    Column bases = ReadTable.column(sequence);
    Column scores = quality == null ? lit(null).cast(StringType) : ReadTable.column(quality);
    if (types.containsKey(IS_REVERSE)) {
      Column complement = translate(bases, AlignedRead.BASES, AlignedRead.COMPLEMENTS);
      bases = when(flag(IS_REVERSE, false), reverse(complement)).otherwise(bases);
      scores = when(flag(IS_REVERSE, false), reverse(scores)).otherwise(scores);
    }
    Column header = optional(ReadColumns.HEADER, StringType);
    Column secondary =
        flag(IS_SECONDARY, false).or(flag(IS_MAPPED, false).and(not(flag(IS_PRIMARY, true))));
    return List.of(
        ReadTable.column(name).as(ReadColumns.NAME),
        bases.as(ReadColumns.SEQUENCE),
        scores.as(ReadColumns.QUALITY),
        when(header.startsWith(ReadTable.column(name)), header).as(ReadColumns.HEADER),
        mate().as(ReadColumns.MATE),
        when(flag(IS_SUPPLEMENTARY, false), AlignedRead.SUPPLEMENTARY)
            .when(secondary, AlignedRead.SECONDARY)
            .when(ReadTable.column(sequence).isNull(), AlignedRead.NO_SEQUENCE)
            .as(ReadColumns.SKIPPED));
  }

  private Column mate() {
    Column mate =
        types.containsKey(ReadColumns.MATE)
            ? ReadTable.column(ReadColumns.MATE)
            : when(flag(IS_PAIRED, false), optional(MATE_FROM_ZERO, IntegerType).plus(1));
    return when(mate.equalTo(1), 1).when(mate.equalTo(2), 2);
  }

  private Column flag(String column, boolean unknown) {
    Column value = optional(column, BooleanType);
    return when(value.isNull(), unknown).otherwise(value);
  }

  private Column optional(String column, DataType type) {
    return types.containsKey(column) ? ReadTable.column(column) : lit(null).cast(type);
  }
}
