package org.freewheel.dist;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.spark.TaskContext;

/**
 * HDFS for executors on which things go wrong, each once and after a task has written its whole
 * file. The setting {@code fault.<partition>} says what, and a file in {@code /faults} shows that
 * it came.
 */
public final class FaultyHdfs extends DistributedFileSystem {
  enum Fault {
    NONE,
    FAIL,
    DIE,
    STALL
  }

  @Override
  public FSDataOutputStream create(Path file) throws IOException {
    FSDataOutputStream out = super.create(file);
    TaskContext task = TaskContext.get();
    Fault fault =
        task == null ? Fault.NONE : getConf().getEnum("fault." + task.partitionId(), Fault.NONE);
    if (fault == Fault.NONE) {
      return out;
    }
    return new FSDataOutputStream(out, null) {
      @Override
      public void close() throws IOException {
        super.close();
        if (createNewFile(new Path("/faults/" + fault))) {
          strike(fault);
        }
      }
    };
  }

  private static void strike(Fault fault) throws IOException {
    if (fault == Fault.DIE) {
      Runtime.getRuntime().halt(137);
    }
    while (fault == Fault.STALL && !TaskContext.get().isInterrupted()) {
      LockSupport.parkNanos(100_000_000);
    }
    throw new IOException("injected fault: " + fault);
  }
}
