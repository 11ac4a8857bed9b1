package org.freewheel.cli;

import java.io.IOException;
import java.util.Locale;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.freewheel.index.WheelerIndex;
import org.freewheel.spark.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds an index file. */
@Command(description = "Build an index file from a genome, graph, alignment or automaton.")
final class IndexCommand extends Subcommand {
  @Mixin private BuildOptions source;

  @Option(names = "--output", required = true, paramLabel = "FILE", description = "The new index.")
  private String output;

  @Option(names = "--overwrite", description = "Replace an existing file, once this one is done.")
  private boolean overwrite;

  @Mixin private Threads threads;

  @Override
  int run(Console console) throws IOException {
    source.check(BuildOptions.SOURCES);
    Storage storage = Storage.standalone();
    storage.checkOutputFile(output, overwrite, source.paths());
    Index index = source.build(storage, threads.count, console);
    console.stage("Writing the index", -1);
    storage.write(output, out -> IndexFile.write(index, out));
    WheelerIndex automaton = index.automaton();
    console.notice(
        String.format(
            Locale.ROOT,
            "Wrote %s: %,d states, %,d edges, %,d bytes",
            output,
            automaton.states(),
            automaton.edges(),
            storage.size(storage.input(output))));
    return Main.DONE;
  }
}
