package org.freewheel.spark.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** One kind of file system. Local files have their own, since Hadoop takes a second to load. */
interface Store {
  /** The path itself if it exists, else what it matches as a glob. */
  List<String> matches(String path) throws IOException;

  List<String> children(String folder) throws IOException;

  boolean exists(String path) throws IOException;

  boolean isFolder(String path) throws IOException;

  boolean isRegularFile(String path) throws IOException;

  long size(String file) throws IOException;

  /** A name that is the same for all ways of writing the path. */
  String canonical(String path) throws IOException;

  InputStream open(String file) throws IOException;

  /** Creates a file, and any folders above it. Unless it is renamed, it goes when the JVM ends. */
  OutputStream createTemporary(String file) throws IOException;

  /** Renames a complete file over whatever file has the new name. */
  void replace(String from, String to) throws IOException;

  void delete(String file) throws IOException;
}
