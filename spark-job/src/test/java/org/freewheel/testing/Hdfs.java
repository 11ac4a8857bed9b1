package org.freewheel.testing;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** A real HDFS on loopback. */
public final class Hdfs implements AutoCloseable {
  private final MiniDFSCluster cluster;

  public Hdfs(File folder) throws IOException {
    Configuration configuration = new Configuration();
    configuration.set("dfs.datanode.hostname", "127.0.0.1");
    cluster = new MiniDFSCluster.Builder(configuration, folder).build();
  }

  public String uri(String name) {
    return "hdfs://127.0.0.1:" + cluster.getNameNodePort() + "/" + name;
  }

  /** Copies a local file in, and returns its URI. */
  public String put(Object file) throws IOException {
    fileSystem().copyFromLocalFile(new Path(file.toString()), new Path("/"));
    return uri(new File(file.toString()).getName());
  }

  /** The names in a folder, in order. */
  public List<String> list(String folder) throws IOException {
    FileStatus[] entries = fileSystem().listStatus(new Path("/" + folder));
    return Stream.of(entries).map(entry -> entry.getPath().getName()).toList();
  }

  public void delete(String name) throws IOException {
    fileSystem().delete(new Path("/" + name), true);
  }

  public DistributedFileSystem fileSystem() throws IOException {
    return cluster.getFileSystem();
  }

  @Override
  public void close() {
    cluster.close();
  }
}
