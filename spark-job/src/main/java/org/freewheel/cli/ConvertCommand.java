package org.freewheel.cli;

import java.io.IOException;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freewheel.base.Progress;
import org.freewheel.spark.filter.ConvertJob;
import org.freewheel.spark.job.Json;
import org.freewheel.spark.job.Session;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.job.TaskProgress;
import org.freewheel.spark.reads.ReadSource;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.storage.StagedFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Turns reads into the format that is cheapest to search again and again. */
@Command(description = "Convert reads to Parquet on Spark.")
final class ConvertCommand extends Subcommand {
  @Mixin private ReadOptions reads;
  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    ReadSource source = reads.source();
    try (Session session = Session.open("convert");
        StagedFolder folder = output.stage(session, source.allPaths(), List.of());
        TaskProgress unused =
            TaskProgress.show(session.spark().sparkContext(), "Converting", console)) {
      // The table's only notice would be the advice to convert.
      Tally tally = ConvertJob.run(ReadTable.open(session.spark(), source, Progress.NONE), folder);
      Map<String, Object> summary = new LinkedHashMap<>();
      summary.put("command", "convert");
      summary.put("reads", tally.reads());
      summary.put("skipped", tally.skipped());
      summary.put("read_lengths", tally.lengths());
      folder.write("_summary.json", Json.of(summary));
      folder.commit();
      console.notice(line(tally) + ". They are in " + output.path);
    }
    return Main.DONE;
  }

  private static String line(Tally tally) {
    Formatter text = new Formatter(Locale.ROOT).format("%,d reads converted", tally.reads());
    tally.skipped().forEach((reason, count) -> text.format("; %,d skipped (%s)", count, reason));
    return text.toString();
  }
}
