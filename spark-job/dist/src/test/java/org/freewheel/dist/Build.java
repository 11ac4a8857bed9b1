package org.freewheel.dist;

import java.io.File;
import java.nio.file.Path;

/** What the build has made, and how to start its JVMs. */
final class Build {
  static final Path HOME = Path.of(System.getProperty("freewheel.home"));
  static final Path JOB_JAR = HOME.resolve("spark-job/target/freewheel.jar");
  static final Path SPARK_3 = HOME.resolve("spark-job/spark35/target/spark");
  static final Path SPARK_4 = HOME.resolve("spark-job/dist/target/spark");
  static final Path TEST_CLASSES = HOME.resolve("spark-job/dist/target/test-classes");
  static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
  static final String JVM_OPTIONS = "@" + HOME.resolve("conf/jvm.options");

  /** Short runs spend more on the optimizing compiler than it gives back. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private Build() {}

  /** Starts one of Spark 4's main classes, without Freewheel's settings. */
  static Command sparkClass(String name, Object... arguments) {
    return new Command(JDK.resolve("java"), JVM_OPTIONS, QUICK_START, "-Xmx1g")
        .and("-cp", jars(SPARK_4) + File.pathSeparator + TEST_CLASSES)
        .and("org.apache.spark.deploy." + name)
        .and(arguments)
        .with("SPARK_HOME", SPARK_4)
        .with("SPARK_SCALA_VERSION", "2.13")
        .with("SPARK_LOCAL_IP", "127.0.0.1");
  }

  static String jars(Path spark) {
    return spark.resolve("jars") + File.separator + "*";
  }
}
