package org.freewheel.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freewheel.search.SearchOptions;
import org.freewheel.spark.job.SearchJob;
import org.freewheel.spark.job.Session;
import org.freewheel.spark.job.SharedIndex;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.job.TaskProgress;
import org.freewheel.spark.reads.ReadSource;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.report.Report;
import org.freewheel.spark.rows.Format;
import org.freewheel.spark.storage.StagedFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(description = "Search reads on Spark, and write their locations to a folder.")
final class SearchCommand extends Subcommand {
  @Mixin private SourceOptions source;
  @Mixin private ReadOptions reads;
  @Mixin private SearchFlags flags;
  @Mixin private OutputOptions output;

  @Option(names = "--format", paramLabel = "parquet|tsv|gaf|bed", description = "Default: parquet.")
  private Format format = Format.PARQUET;

  @Override
  int run(Console console) throws IOException {
    List<String> sources = source.paths();
    SearchOptions options = flags.options();
    ReadSource input = reads.source();
    if (!format.isTable() && !input.keptColumns().isEmpty()) {
      throw badUsage("--keep-columns needs --format parquet or tsv");
    }
    try (Session session = Session.open("search");
        StagedFolder folder = output.stage(session, input.allPaths(), sources)) {
      // The reads come first, so that a wrong path or column is found before the index is built.
      SearchJob job =
          new SearchJob(ReadTable.open(session.spark(), input, console), options, format);
      Summary summary = search(session, job, folder, console);
      summary.writeTo(folder);
      Report.write(summary, folder, output.path);
      folder.commit();
      console.notice(summary.line() + ". Results are in " + output.path);
    }
    return Main.DONE;
  }

  private Summary search(Session session, SearchJob job, StagedFolder folder, Console console)
      throws IOException {
    SharedIndex index = source.broadcast(session, job::check, console);
    try (TaskProgress unused =
        TaskProgress.show(session.spark().sparkContext(), "Searching", console)) {
      Tally tally = job.run(index, folder);
      return new Summary("search", tally, details(tally, index, flags.options()));
    }
  }

  private Map<String, Object> details(Tally tally, SharedIndex index, SearchOptions options) {
    boolean all = options.maxLocations() == SearchOptions.ALL;
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("locations", tally.locations());
    details.put("index_checksum", index.checksum());
    details.put("format", format.toString());
    details.put("mode", options.mode().name().toLowerCase(Locale.ROOT));
    if (options.mode() == SearchOptions.Mode.SMEM) {
      details.put("min_length", options.minLength());
    }
    details.put("strand", options.bothStrands() ? "both" : "forward");
    details.put("max_locations", all ? "all" : options.maxLocations());
    return details;
  }
}
