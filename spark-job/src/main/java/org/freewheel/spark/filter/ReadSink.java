package org.freewheel.spark.filter;

import java.io.IOException;

/** Where one task writes reads. */
interface ReadSink {
  void write(ReadRow single) throws IOException;

  void write(ReadRow first, ReadRow second) throws IOException;

  /** Completes the files. */
  void finish() throws IOException;
}
