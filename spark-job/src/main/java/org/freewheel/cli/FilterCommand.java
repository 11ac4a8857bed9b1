package org.freewheel.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freewheel.search.SearchOptions;
import org.freewheel.spark.filter.FilterJob;
import org.freewheel.spark.filter.FilterOptions;
import org.freewheel.spark.filter.FilterOptions.Keep;
import org.freewheel.spark.filter.FilterOptions.PairRule;
import org.freewheel.spark.filter.ReadFormat;
import org.freewheel.spark.job.Session;
import org.freewheel.spark.job.SharedIndex;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.job.TaskProgress;
import org.freewheel.spark.reads.ReadSource;
import org.freewheel.spark.reads.ReadTable;
import org.freewheel.spark.report.Report;
import org.freewheel.spark.storage.StagedFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Screens reads, for instance to remove those of a host. */
@Command(description = "Keep the reads that match, or those that do not, on Spark.")
final class FilterCommand extends Subcommand {
  @Mixin private SourceOptions source;
  @Mixin private ReadOptions reads;
  @Mixin private OutputOptions output;

  @Option(
      names = "--keep",
      required = true,
      paramLabel = "matched|unmatched",
      description = "Which reads to write.")
  private Keep keep;

  @Option(
      names = "--min-coverage",
      paramLabel = "F",
      converter = Numbers.Fraction.class,
      description =
          "A read is matched when exact matches cover this share of it (default: ${DEFAULT-VALUE}).")
  private double minCoverage = 0.25;

  @Option(
      names = "--min-length",
      paramLabel = "L",
      converter = Numbers.Positive.class,
      description = "The shortest match that counts (default: ${DEFAULT-VALUE}).")
  private int minLength = SearchOptions.DEFAULT.minLength();

  @Option(
      names = "--pair-rule",
      paramLabel = "either|both",
      description = "Which mates must match for their pair to (default: either).")
  private PairRule pairRule = PairRule.EITHER;

  @Option(
      names = "--format",
      paramLabel = "fastq|fasta|parquet",
      description = "Default: fastq, or fasta for reads without qualities. Both are gzipped.")
  private @Nullable ReadFormat format;

  @Option(
      names = "--single-file",
      description = "Write reads.fastq.gz, or reads_1 and reads_2, instead of part files.")
  private boolean singleFile;

  @Override
  int run(Console console) throws IOException {
    List<String> sources = source.paths();
    ReadSource input = reads.source();
    if (format == ReadFormat.PARQUET && singleFile) {
      throw badUsage("--single-file needs --format fastq or fasta");
    }
    if (format != ReadFormat.PARQUET && !input.keptColumns().isEmpty()) {
      throw badUsage("--keep-columns needs --format parquet");
    }
    try (Session session = Session.open("filter");
        StagedFolder folder = output.stage(session, input.allPaths(), sources)) {
      Summary summary = filter(session, job(session, input, console), folder, console);
      summary.writeTo(folder);
      Report.write(summary, folder, output.path);
      folder.commit();
      console.notice(
          String.format(
              Locale.ROOT,
              "%s. The %,d reads kept are in %s",
              summary.line(),
              summary.tally().kept(),
              output.path));
    }
    return Main.DONE;
  }

  private FilterJob job(Session session, ReadSource input, Console console) throws IOException {
    ReadTable table = ReadTable.open(session.spark(), input, console);
    ReadFormat usual = table.hasQualities() ? ReadFormat.FASTQ : ReadFormat.FASTA;
    FilterOptions options = new FilterOptions(keep, minLength, minCoverage, pairRule);
    return new FilterJob(table, options, format == null ? usual : format);
  }

  private Summary filter(Session session, FilterJob job, StagedFolder folder, Console console)
      throws IOException {
    SharedIndex index = source.broadcast(session, job::check, console);
    try (TaskProgress unused =
        TaskProgress.show(session.spark().sparkContext(), "Filtering", console)) {
      Tally tally = job.run(index, folder);
      if (singleFile) {
        console.stage("Joining the parts", -1);
        job.joinParts(folder);
      }
      return new Summary("filter", tally, details(tally, index, job.format()));
    }
  }

  private Map<String, Object> details(Tally tally, SharedIndex index, ReadFormat written) {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("kept", tally.kept());
    details.put("removed", tally.reads() - tally.kept());
    details.put("index_checksum", index.checksum());
    details.put("format", written.toString());
    details.put("keep", keep.name().toLowerCase(Locale.ROOT));
    details.put("min_coverage", minCoverage);
    details.put("min_length", minLength);
    details.put("pair_rule", pairRule.name().toLowerCase(Locale.ROOT));
    return details;
  }
}
