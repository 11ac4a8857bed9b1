package org.freewheel.spark.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.freewheel.base.BadInputException;
import org.freewheel.spark.storage.HadoopStore;
import org.freewheel.spark.storage.StagedFolder;

/**
 * The files of one task attempt. Attempts write to scratch space under names of their own. Spark
 * hands the driver one result for each partition, and only the files named there are moved into the
 * output, so files and counts always come from the same attempt.
 */
public final class PartFiles {
  private final Path scratch;
  private final Configuration configuration;
  private final List<Part> parts = new ArrayList<>();

  private PartFiles(Path scratch, Configuration configuration) {
    this.scratch = scratch;
    this.configuration = configuration;
  }

  /** The work on one partition. It closes the files that it creates. */
  public interface Task<T> extends Serializable {
    Tally run(Iterator<T> records, PartFiles files) throws IOException;
  }

  private record Part(String attemptName, String name) implements Serializable {}

  record Result(Tally tally, List<Part> parts) implements Serializable {
    Result add(Result other) {
      tally.add(other.tally);
      parts.addAll(other.parts);
      return this;
    }
  }

  /** Creates the file that will be {@code part-00042} and the suffix, for partition 42. */
  public FSDataOutputStream create(String suffix) throws IOException {
    TaskContext task = TaskContext.get();
    String name = String.format(Locale.ROOT, "part-%05d%s", task.partitionId(), suffix);
    Part part = new Part(task.taskAttemptId() + "-" + name, name);
    parts.add(part);
    return HadoopStore.fileSystem(scratch, configuration)
        .create(new Path(scratch, part.attemptName));
  }

  /** Runs the task on every partition, at least once, and puts the files into the folder. */
  public static <T> Tally write(JavaRDD<T> records, StagedFolder folder, Task<T> task)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(records.context());
    SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
    String scratch = folder.scratch().toString();
    JavaRDD<T> partitions =
        records.getNumPartitions() > 0 ? records : context.parallelize(List.of(), 1);
    Result result =
        partitions
            .mapPartitions(
                partition -> {
                  PartFiles files = new PartFiles(new Path(scratch), hadoop.value());
                  Result own = new Result(task.run(partition, files), files.parts);
                  return Collections.singleton(own).iterator();
                })
            .reduce(Result::add);
    for (Part part : result.parts) {
      moveIntoResult(part, folder);
    }
    return result.tally;
  }

  private static void moveIntoResult(Part part, StagedFolder folder) throws IOException {
    Path written = new Path(folder.scratch(), part.attemptName);
    if (!folder.fileSystem().exists(written)) {
      throw new BadInputException(
          "the driver cannot see "
              + written
              + ", which an executor wrote; --output must be on a file system that they share");
    }
    HadoopStore.rename(folder.fileSystem(), written, new Path(folder.path(), part.name));
  }
}
