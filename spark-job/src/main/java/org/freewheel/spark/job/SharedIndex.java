package org.freewheel.spark.job;

import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.jspecify.annotations.Nullable;

/** A small handle that tasks carry to an index that was broadcast once. */
public final class SharedIndex implements Serializable, AutoCloseable {
  private static final long serialVersionUID = 1;

  /**
   * The one copy in each JVM. Spark alone would spill a large value to disk and read a new copy
   * back for later tasks, even in the driver, which still has the original.
   */
  private static final Map<UUID, Reference<Index>> LOADED = new HashMap<>();

  private final UUID id = UUID.randomUUID();
  private final Broadcast<IndexPayload> broadcast;
  private final String checksum;
  private transient @Nullable Index index;

  private SharedIndex(Broadcast<IndexPayload> broadcast, IndexFile.Loaded loaded) {
    this.broadcast = broadcast;
    this.checksum = loaded.stamp().checksum();
    this.index = loaded.index();
    synchronized (LOADED) {
      LOADED.put(id, new SoftReference<>(index));
    }
  }

  /** Refuses an index that the driver or the executors have no room for. */
  public static SharedIndex broadcast(SparkSession spark, IndexFile.Loaded loaded) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    MemoryCheck.of(spark).require(loaded.stamp().bytes());
    return new SharedIndex(context.broadcast(new IndexPayload(loaded.index())), loaded);
  }

  public Index get() {
    synchronized (LOADED) {
      if (index == null && LOADED.containsKey(id)) {
        index = LOADED.get(id).get();
      }
      if (index == null) {
        index = broadcast.value().index();
        LOADED.put(id, new SoftReference<>(index));
      }
      return index;
    }
  }

  public String checksum() {
    return checksum;
  }

  /** Frees the index. Executors give up their copies as soon as they need the room. */
  @Override
  public void close() {
    synchronized (LOADED) {
      LOADED.remove(id);
      index = null;
    }
    broadcast.destroy();
  }
}
