package org.freewheel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freewheel.index.Index;
import org.freewheel.search.SearchOptions;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.reads.LocalReads;
import org.freewheel.spark.rows.Format;
import org.freewheel.spark.rows.ResultColumns;
import org.freewheel.spark.rows.Table;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches on this machine, without Spark. */
@Command(description = "Search patterns or reads without Spark, and write rows in input order.")
final class QueryCommand extends Subcommand {
  @Mixin private SourceOptions source;

  @Parameters(paramLabel = "PATTERN", description = "Patterns to search for, or else --reads.")
  private List<String> patterns = new ArrayList<>();

  @Mixin private ReadOptions reads;
  @Mixin private SearchFlags flags;

  @Option(names = "--format", paramLabel = "tsv|gaf|bed", description = "Default: tsv.")
  private Format format = Format.TSV;

  @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable String output;

  @Option(names = "--overwrite", description = "Replace an existing file, once this one is done.")
  private boolean overwrite;

  @Option(
      names = "--explain",
      description = "Instead of rows, write the paper's quantities for each prefix of a pattern.")
  private boolean explain;

  @Mixin private Threads threads;

  @Override
  int run(Console console) throws IOException {
    if (!reads.isGiven()) {
      patterns.addAll(0, source.build.takeTrailingPatterns());
    }
    List<String> sources = source.paths();
    SearchOptions options = flags.options();
    if (patterns.isEmpty() != reads.isGiven()) {
      throw badUsage("give either patterns or --reads");
    }
    if (Stream.of("--keep-columns", "--name-column", "--sequence-column")
        .anyMatch(usage()::isGiven)) {
      throw badUsage("query takes no column options; search does");
    }
    usage().onlyWith(List.of("--reads"), "--mates", "--interleaved", "--cram-reference");
    if (explain && Stream.of("--reads", "--format", "--mode").anyMatch(usage()::isGiven)) {
      throw badUsage("--explain takes patterns, and no --reads, --format or --mode");
    }
    if (format == Format.PARQUET) {
      throw badUsage("query writes text; search writes Parquet");
    }
    Storage storage = Storage.standalone();
    if (output == null) {
      query(storage, options, console.out(), console);
    } else {
      List<String> readPaths = reads.isGiven() ? reads.source().allPaths() : List.of();
      List<String> inputs = Stream.concat(sources.stream(), readPaths.stream()).toList();
      storage.checkOutputFile(output, overwrite, inputs);
      storage.write(output, out -> query(storage, options, out, console));
    }
    return Main.DONE;
  }

  private void query(Storage storage, SearchOptions options, OutputStream out, Console console)
      throws IOException {
    if (explain) {
      Index index = source.index(storage, threads.count, console);
      for (String pattern : patterns) {
        out.write(Explanation.of(index, pattern).getBytes(StandardCharsets.UTF_8));
      }
      return;
    }
    if (!reads.isGiven()) {
      prepare(storage, options, false, console).run(new Patterns(patterns), 1, out, console);
      return;
    }
    try (LocalReads reader = LocalReads.open(reads.source(), storage)) {
      LocalSearch search = prepare(storage, options, reader.hasMates(), console);
      console.stage("Searching reads", -1);
      LocalSearch.Counts counts = search.run(reader, threads.count, out, console);
      console.notice(Summary.line(counts.matched(), counts.reads(), reader.skipped()));
    }
  }

  private LocalSearch prepare(
      Storage storage, SearchOptions options, boolean mates, Console console) throws IOException {
    Index index = source.index(storage, threads.count, console);
    format.check(index);
    Table table = new Table(ResultColumns.of(index), mates, List.of());
    return new LocalSearch(index, options, format, table);
  }
}
