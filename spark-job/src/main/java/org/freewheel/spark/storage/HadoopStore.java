package org.freewheel.spark.storage;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Every file system that Hadoop can reach. */
public final class HadoopStore implements Store {
  private final Configuration configuration;

  HadoopStore(Configuration configuration) {
    this.configuration = configuration;
  }

  static Store withSiteConfiguration() {
    return new HadoopStore(new Configuration());
  }

  /** A path without a scheme is local, whatever Hadoop's default file system is. */
  public static Path path(String name) {
    return Storage.isUri(name) ? new Path(name) : new Path(new File(name).toURI());
  }

  /** The path's file system, but one that leaves no checksum files on a local disk. */
  public static FileSystem fileSystem(Path path, Configuration configuration) throws IOException {
    FileSystem system = path.getFileSystem(configuration);
    return system instanceof LocalFileSystem local ? local.getRaw() : system;
  }

  private FileSystem system(String name) throws IOException {
    return fileSystem(path(name), configuration);
  }

  @Override
  public List<String> matches(String path) throws IOException {
    if (exists(path)) {
      return List.of(path);
    }
    FileStatus[] found = system(path).globStatus(path(path));
    return found == null ? List.of() : names(found);
  }

  @Override
  public List<String> children(String folder) throws IOException {
    return names(system(folder).listStatus(path(folder)));
  }

  private static List<String> names(FileStatus[] entries) {
    return Arrays.stream(entries).map(entry -> entry.getPath().toString()).toList();
  }

  @Override
  public boolean exists(String path) throws IOException {
    return system(path).exists(path(path));
  }

  @Override
  public boolean isFolder(String path) throws IOException {
    return exists(path) && system(path).getFileStatus(path(path)).isDirectory();
  }

  @Override
  public boolean isRegularFile(String path) throws IOException {
    return exists(path) && system(path).getFileStatus(path(path)).isFile();
  }

  @Override
  public long size(String file) throws IOException {
    return system(file).getFileStatus(path(file)).getLen();
  }

  @Override
  public String canonical(String path) throws IOException {
    Path qualified = system(path).makeQualified(path(path));
    boolean local = "file".equals(qualified.toUri().getScheme());
    return local ? new File(qualified.toUri().getPath()).getCanonicalPath() : qualified.toString();
  }

  @Override
  public InputStream open(String file) throws IOException {
    return system(file).open(path(file));
  }

  @Override
  public OutputStream createTemporary(String file) throws IOException {
    OutputStream out = system(file).create(path(file));
    system(file).deleteOnExit(path(file));
    return out;
  }

  @Override
  public void replace(String from, String to) throws IOException {
    delete(to);
    rename(system(from), path(from), path(to));
  }

  /** Renames, and fails where Hadoop would only return false. */
  public static void rename(FileSystem system, Path from, Path to) throws IOException {
    if (!system.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  @Override
  public void delete(String file) throws IOException {
    system(file).delete(path(file), false);
  }
}
