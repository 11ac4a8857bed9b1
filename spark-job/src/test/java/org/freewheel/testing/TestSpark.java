package org.freewheel.testing;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.freewheel.spark.job.Session;

/** The one local Spark session of all tests. Commands run by {@link Cli} find and use it. */
public final class TestSpark {
  private static final SparkSession SESSION = start();

  private TestSpark() {}

  public static SparkSession session() {
    return SESSION;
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
            .set("spark.kryo.registrationRequired", "true");
    return SparkSession.builder().config(Session.withDefaults(conf)).getOrCreate();
  }
}
