package org.freewheel.spark.reads;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.Path;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.format.Compression;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;
import org.freewheel.format.ReadReader;
import org.freewheel.format.split.Splitter;
import org.freewheel.spark.storage.HadoopStore;
import org.freewheel.spark.storage.Storage;

/** What the driver learns from the first bytes of a file of reads. */
record ReadFile(
    String name,
    Path path,
    long length,
    FileFormat format,
    Compression compression,
    boolean canSplit)
    implements Serializable {

  static ReadFile inspect(Input file, Storage storage) throws IOException {
    Path path = HadoopStore.path(file.name());
    if ("file".equals(path.toUri().getScheme()) && !new File(path.toUri().getPath()).isFile()) {
      throw new BadInputException(file.name() + ": Spark cannot read a pipe, but query can");
    }
    try (Content content = Content.open(file)) {
      FileFormat format = content.format();
      if (!ReadReader.canRead(format)
          && format != FileFormat.CRAM
          && format != FileFormat.PARQUET) {
        throw content.refuse("reads");
      }
      boolean canSplit = Splitter.canSplit(content);
      return new ReadFile(
          file.name(), path, storage.size(file), format, content.compression(), canSplit);
    }
  }
}
