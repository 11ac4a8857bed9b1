package org.freewheel.spark.reads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.freewheel.base.BadInputException;

/**
 * The columns of one Parquet file. They come from its footer and not from Spark, which refuses a
 * whole file over one column of a type that it lacks.
 *
 * @param partition the values in the {@code key=value} folders just above the file
 * @param base the folder above those
 */
record ParquetFile(ReadFile file, MessageType schema, Map<String, String> partition, Path base) {

  static ParquetFile inspect(ReadFile file, Configuration hadoop) {
    Map<String, String> partition = new LinkedHashMap<>();
    Path base = file.path().getParent();
    for (; base.getName().indexOf('=') > 0; base = base.getParent()) {
      String[] pair = base.getName().split("=", 2);
      partition.put(pair[0], pair[1]);
    }
    ParquetReadOptions options =
        HadoopReadOptions.builder(hadoop)
            .withMetadataFilter(ParquetMetadataConverter.SKIP_ROW_GROUPS)
            .build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(file.path(), hadoop), options)) {
      return new ParquetFile(file, reader.getFileMetaData().getSchema(), partition, base);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file.name() + ": truncated or damaged Parquet: its footer cannot be read", e);
    }
  }

  boolean has(String column, PrimitiveTypeName type) {
    if (!schema.containsField(column)) {
      return false;
    }
    Type field = schema.getType(column);
    return field.isPrimitive()
        && !field.isRepetition(Type.Repetition.REPEATED)
        && field.asPrimitiveType().getPrimitiveTypeName() == type;
  }

  /** The first of the names that is a column, which must be of strings or bytes. */
  String textColumn(List<String> names, String option) {
    for (String name : names) {
      if (has(name, PrimitiveTypeName.BINARY)) {
        return name;
      }
      if (schema.containsField(name)) {
        throw error("the column " + name + " is neither string nor binary; see " + option);
      }
    }
    throw missing(names.get(0), option);
  }

  /** The type of a column inside the file. */
  DataType sparkType(String column) {
    if (!schema.containsField(column)) {
      throw missing(column, "--keep-columns");
    }
    try {
      return convert(new MessageType(schema.getName(), schema.getType(column)));
    } catch (AnalysisException e) {
      throw error("the column " + column + " is of a type that Spark cannot read");
    }
  }

  @SuppressWarnings("CheckedExceptionNotThrown") // Scala throws it without declaring it.
  private static DataType convert(MessageType single) throws AnalysisException {
    return new ParquetToSparkSchemaConverter(SQLConf.get()).convert(single).fields()[0].dataType();
  }

  private BadInputException missing(String column, String option) {
    List<String> present = new ArrayList<>(schema.getFields().stream().map(Type::getName).toList());
    present.addAll(partition.keySet());
    return error(
        "no column %s; it has %s (see %s)".formatted(column, String.join(", ", present), option));
  }

  private BadInputException error(String cause) {
    return new BadInputException(file.name() + ": " + cause);
  }
}
