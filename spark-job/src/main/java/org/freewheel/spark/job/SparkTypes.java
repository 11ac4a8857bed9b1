package org.freewheel.spark.job;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DateType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.freewheel.spark.rows.Field;

/** Between Freewheel's columns and Spark's. */
final class SparkTypes {
  private SparkTypes() {}

  static DataType of(Field.Type type) {
    return switch (type) {
      case STRING -> StringType;
      case BINARY -> BinaryType;
      case BOOLEAN -> BooleanType;
      case INT -> IntegerType;
      case LONG -> LongType;
      case FLOAT -> FloatType;
      case DOUBLE -> DoubleType;
      case DATE -> DateType;
      case TIMESTAMP -> TimestampType;
    };
  }

  /** The type that holds all values of a Spark type, if there is one. */
  static Optional<Field.Type> holding(DataType type) {
    DataType widened = type.equals(ByteType) || type.equals(ShortType) ? IntegerType : type;
    return Arrays.stream(Field.Type.values()).filter(each -> of(each).equals(widened)).findFirst();
  }

  static StructType append(StructType start, String prefix, List<Field> columns) {
    StructType schema = start;
    for (Field column : columns) {
      schema = schema.add(prefix + column.name(), of(column.type()));
    }
    return schema;
  }

  /** The names that come a second time. Spark ignores case, so this does too. */
  static List<String> repeated(Collection<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return names.stream().filter(name -> !seen.add(name)).toList();
  }
}
