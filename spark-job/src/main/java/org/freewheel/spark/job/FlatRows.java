package org.freewheel.spark.job;

import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.freewheel.base.BadInputException;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.rows.Cells;
import org.freewheel.spark.rows.Field;

/** Moves flat columns from Spark's own row format to {@link Cells}, with no object for a value. */
public final class FlatRows {
  private FlatRows() {}

  /** The columns of these names. Refuses those that are not flat. */
  public static List<Field> fields(StructType schema, List<String> names) {
    return names.stream().map(name -> field(name, schema.apply(name).dataType())).toList();
  }

  private static Field field(String name, DataType type) {
    String refusal =
        "--keep-columns: %s is of type %s, which only TSV output and the DataFrame API can keep";
    return SparkTypes.holding(type)
        .map(flat -> new Field(name, flat))
        .orElseThrow(() -> new BadInputException(refusal.formatted(name, type.simpleString())));
  }

  /** The fields in order, each cast to its type, or null if the table lacks it. Rows are reused. */
  public static JavaRDD<InternalRow> select(Dataset<Row> table, List<Field> fields) {
    List<String> present = Arrays.asList(table.columns());
    Column[] columns = new Column[fields.size()];
    for (int i = 0; i < columns.length; i++) {
      Field field = fields.get(i);
      Column value = present.contains(field.name()) ? ReadTable.column(field.name()) : lit(null);
      columns[i] = value.cast(SparkTypes.of(field.type()));
    }
    return table.select(columns).queryExecution().toRdd().toJavaRDD();
  }

  /** Adds the values of the fields, which start at {@code first} in the row. */
  public static void write(InternalRow row, int first, List<Field> fields, Cells cells) {
    for (int i = 0; i < fields.size(); i++) {
      if (row.isNullAt(first + i)) {
        cells.addNull();
      } else {
        writeValue(row, first + i, fields.get(i).type(), cells);
      }
    }
  }

  private static void writeValue(InternalRow row, int place, Field.Type type, Cells cells) {
    switch (type) {
      case STRING -> addBytes(row.getUTF8String(place).getBytes(), cells);
      case BINARY -> addBytes(row.getBinary(place), cells);
      case BOOLEAN -> cells.addBoolean(row.getBoolean(place));
      case INT, DATE -> cells.addInt(row.getInt(place));
      case LONG, TIMESTAMP -> cells.addLong(row.getLong(place));
      case FLOAT -> cells.addInt(Float.floatToRawIntBits(row.getFloat(place)));
      case DOUBLE -> cells.addLong(Double.doubleToRawLongBits(row.getDouble(place)));
    }
  }

  private static void addBytes(byte[] bytes, Cells cells) {
    cells.addBytes(bytes, 0, bytes.length);
  }
}
