package org.freewheel.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.freewheel.spark.job.Session;
import org.freewheel.spark.storage.StagedFolder;
import picocli.CommandLine.Option;

/** The output folder of a Spark command. */
final class OutputOptions {
  @Option(names = "--output", required = true, paramLabel = "DIR", description = "The new folder.")
  String path;

  @Option(names = "--overwrite", description = "Replace an earlier result, once this one is done.")
  private boolean overwrite;

  /** Starts the folder, unless that would harm the reads or the files that the index comes from. */
  StagedFolder stage(Session session, List<String> reads, List<String> sources) throws IOException {
    return session.stage(path, overwrite, Stream.concat(reads.stream(), sources.stream()).toList());
  }
}
