package org.freewheel.spark.job;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;
import org.freewheel.index.IndexFile;
import org.freewheel.spark.storage.StagedFolder;
import org.freewheel.spark.storage.Storage;

/** A command's Spark session. One that was running before is used as it is, and left running. */
public final class Session implements AutoCloseable {
  private static final String REGISTRATORS = "spark.kryo.registrator";

  private final SparkSession spark;
  private final boolean started;
  private final List<SharedIndex> indexes = new ArrayList<>();

  private Session(SparkSession spark, boolean started) {
    this.spark = spark;
    this.started = started;
  }

  public static Session open(String command) {
    if (SparkSession.getDefaultSession().isDefined()) {
      return new Session(SparkSession.getDefaultSession().get(), false);
    }
    SparkConf conf = withDefaults(new SparkConf()).setAppName("freewheel " + command);
    return new Session(SparkSession.builder().config(conf).getOrCreate(), true);
  }

  /** Adds what the jobs need, so that they run under any spark-submit. The user's settings win. */
  public static SparkConf withDefaults(SparkConf conf) {
    String others = conf.contains(REGISTRATORS) ? conf.get(REGISTRATORS) + "," : "";
    if (canUseKryo()) {
      conf.setIfMissing("spark.serializer", KryoSerializer.class.getName());
    }
    return conf.set(REGISTRATORS, others + KryoClasses.class.getName())
        // An index does not compress, and blocks just under 4 MiB fill G1's regions.
        .setIfMissing("spark.broadcast.compress", "false")
        .setIfMissing("spark.broadcast.blockSize", "4000k");
  }

  /** Spark's Kryo needs an --add-opens that a standalone worker does not give to a driver. */
  private static boolean canUseKryo() {
    return ByteBuffer.class.getModule().isOpen("java.nio", Session.class.getModule());
  }

  public SparkSession spark() {
    return spark;
  }

  public Configuration hadoop() {
    return spark.sparkContext().hadoopConfiguration();
  }

  public Storage storage() {
    return Storage.of(hadoop());
  }

  /** Starts an output folder. The inputs are paths as the user gave them. */
  public StagedFolder stage(String output, boolean overwrite, List<String> inputs)
      throws IOException {
    return new StagedFolder(output, overwrite, inputs, hadoop());
  }

  /** Broadcasts an index for as long as the command runs. */
  public SharedIndex share(IndexFile.Loaded loaded) {
    SharedIndex index = SharedIndex.broadcast(spark, loaded);
    indexes.add(index);
    return index;
  }

  /** Never does both: Spark prints a stack trace if it stops while executors free an index. */
  @Override
  public void close() {
    if (started) {
      spark.stop();
    } else {
      indexes.forEach(SharedIndex::close);
    }
  }
}
