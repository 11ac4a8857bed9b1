package org.freewheel.testing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freewheel.spark.job.Session;

/** The one local Spark session of all tests. Commands run by {@link Cli} find and use it. */
public final class TestSpark {
  /** Classes of its own that Spark sends when tests make and read tables, but does not register. */
  private static final List<String> FORGOTTEN_BY_SPARK =
      List.of(
          "org.apache.spark.sql.catalyst.expressions.GenericInternalRow",
          "org.apache.spark.sql.types.BinaryType$",
          "org.apache.spark.sql.types.BooleanType$",
          "org.apache.spark.sql.types.DateType$",
          "org.apache.spark.sql.types.DoubleType$",
          "org.apache.spark.sql.types.FloatType$",
          "org.apache.spark.sql.types.TimestampType$");

  private static final SparkSession SESSION = start();

  private TestSpark() {}

  public static SparkSession session() {
    return SESSION;
  }

  /** The rows as TSV would have them. */
  public static List<String> lines(Dataset<Row> table) {
    return table.collectAsList().stream().map(TestSpark::line).toList();
  }

  private static String line(Row row) {
    return IntStream.range(0, row.length())
        .mapToObj(field -> Objects.toString(row.get(field), ""))
        .collect(Collectors.joining("\t"));
  }

  private static SparkSession start() {
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2,2]") // two threads, and two attempts for each task
            .setAppName("tests")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.sql.shuffle.partitions", "2")
            .set("spark.sql.warehouse.dir", "target/warehouse")
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.kryo.classesToRegister", String.join(",", FORGOTTEN_BY_SPARK));
    return SparkSession.builder().config(Session.withDefaults(conf)).getOrCreate();
  }
}
