package org.freewheel.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.freewheel.spark.job.MemoryCheck;
import org.freewheel.spark.job.Session;
import org.freewheel.spark.job.SharedIndex;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An index file, or what to build an index from. */
final class SourceOptions {
  @Option(names = "--index", paramLabel = "FILE", description = "An index file, or else a source:")
  private @Nullable String file;

  @Mixin BuildOptions build;

  /** The files that the index comes from. This checks the options too, so call it first. */
  List<String> paths() {
    build.check(Stream.concat(Stream.of("--index"), BuildOptions.SOURCES.stream()).toList());
    return file == null ? build.paths() : List.of(file);
  }

  Index index(Storage storage, Progress progress) throws IOException {
    return index(storage, CompileOptions.defaults().threads(), progress);
  }

  Index index(Storage storage, int threads, Progress progress) throws IOException {
    return file == null
        ? build.build(storage, threads, progress)
        : load(storage.input(file), progress).index();
  }

  /** Sends the index to the executors, unless the check refuses it. */
  SharedIndex broadcast(Session session, Consumer<Index> check, Progress progress)
      throws IOException {
    IndexFile.Loaded loaded = load(session, progress);
    check.accept(loaded.index());
    progress.stage("Broadcasting the index", -1);
    return session.share(loaded);
  }

  /** A file too large to broadcast is refused before it is read. */
  private IndexFile.Loaded load(Session session, Progress progress) throws IOException {
    if (file == null) {
      Index index = index(session.storage(), progress);
      return new IndexFile.Loaded(index, IndexFile.describe(index));
    }
    Input input = session.storage().input(file);
    MemoryCheck.of(session.spark()).require(session.storage().size(input));
    return load(input, progress);
  }

  private static IndexFile.Loaded load(Input input, Progress progress) {
    progress.stage("Loading the index", -1);
    return IndexFile.load(input);
  }
}
