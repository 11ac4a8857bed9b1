package org.freewheel.spark.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freewheel.spark.rows.Field.Type;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTableTest {
  private static final List<Field> COLUMNS =
      List.of(
          new Field("id", Type.INT),
          new Field("text", Type.STRING),
          new Field("number", Type.LONG),
          new Field("flag", Type.BOOLEAN),
          new Field("nothing", Type.LONG));

  private final Random random = new Random(1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 9, ParquetColumn.PAGE_ROWS, 2 * ParquetColumn.PAGE_ROWS + 3})
  void sparkReadsBackEveryValue(int count) throws IOException {
    List<Row> rows = randomRows(count);

    assertThat(write(rows).collectAsList()).isEqualTo(rows);
  }

  @Test
  void filtersThatReachTheFileLoseNoRow() throws IOException {
    List<Row> rows = randomRows(ParquetColumn.PAGE_ROWS + 100);
    Dataset<Row> table = write(rows);

    assertThat(table.where("id = 7").collectAsList()).containsExactly(rows.get(7));
    assertThat(table.where("text is null and nothing is null and id >= 0").collectAsList())
        .isEqualTo(rows.stream().filter(row -> row.isNullAt(1)).toList());
    assertThat(table.where("flag and number > 0").collectAsList())
        .isEqualTo(
            rows.stream()
                .filter(row -> Boolean.TRUE.equals(row.get(3)))
                .filter(row -> !row.isNullAt(2) && row.getLong(2) > 0)
                .toList());
  }

  @Test
  void valuesLargerThanAPageFillSeveralRowGroups() throws IOException {
    List<byte[]> values = new ArrayList<>();
    Dataset<Row> table =
        write(
            List.of(new Field("bytes", Type.BINARY)),
            cells -> {
              for (int i = 0; i < 12; i++) {
                byte[] value = new byte[3 << 20];
                random.nextBytes(value);
                values.add(value);
                cells.addBytes(value, 0, value.length);
                cells.endRow();
              }
            });

    List<Row> rows = table.collectAsList();
    assertThat(rows).hasSameSizeAs(values);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(Arrays.mismatch(rows.get(i).<byte[]>getAs(0), values.get(i))).isEqualTo(-1);
    }
  }

  private List<Row> randomRows(int count) {
    List<Row> rows = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      Object text = sometimes("é".repeat(random.nextInt(4)));
      Object number = sometimes(random.nextLong());
      rows.add(RowFactory.create(id, text, number, sometimes(random.nextBoolean()), null));
    }
    return rows;
  }

  private Object sometimes(Object value) {
    return random.nextInt(3) == 0 ? null : value;
  }

  private Dataset<Row> write(List<Row> rows) throws IOException {
    return write(COLUMNS, cells -> rows.forEach(row -> add(row, cells)));
  }

  private Dataset<Row> write(List<Field> columns, Consumer<Cells> content) throws IOException {
    Path file = folder.resolve("table.parquet");
    ParquetTable table =
        new ParquetTable(columns, new FSDataOutputStream(Files.newOutputStream(file), null));
    content.accept(table);
    table.finish();
    return TestSpark.session().read().parquet(file.toString());
  }

  private static void add(Row row, Cells cells) {
    for (int field = 0; field < row.length(); field++) {
      Object value = row.get(field);
      if (value instanceof Integer number) {
        cells.addInt(number);
      } else if (value instanceof Long number) {
        cells.addLong(number);
      } else if (value instanceof Boolean flag) {
        cells.addBoolean(flag);
      } else if (value instanceof String text) {
        byte[] padded = ("<" + text + ">").getBytes(UTF_8);
        cells.addBytes(padded, 1, padded.length - 1);
      } else {
        cells.addNull();
      }
    }
    cells.endRow();
  }
}
