package org.freewheel.cli;

import org.freewheel.search.SearchOptions;
import org.freewheel.search.SearchOptions.Mode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code search} and {@code query} look for. */
final class SearchFlags {
  private enum Strand {
    BOTH,
    FORWARD
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--mode",
      paramLabel = "whole|smem",
      description = "Match whole reads (default), or find their super-maximal exact matches.")
  private Mode mode = SearchOptions.DEFAULT.mode();

  @Option(
      names = "--min-length",
      paramLabel = "L",
      converter = Numbers.Positive.class,
      description = "The shortest match in smem mode (default: ${DEFAULT-VALUE}).")
  private int minLength = SearchOptions.DEFAULT.minLength();

  @Option(
      names = "--strand",
      paramLabel = "both|forward",
      description = "Whether reverse complements are searched too (default: both).")
  private Strand strand = Strand.BOTH;

  @Option(
      names = "--max-locations",
      paramLabel = "N|all",
      converter = Numbers.Limit.class,
      description = "The most locations for each interval (default: ${DEFAULT-VALUE}).")
  private int maxLocations = SearchOptions.DEFAULT.maxLocations();

  SearchOptions options() {
    Usage usage = new Usage(command.commandLine());
    if (mode != Mode.SMEM && usage.isGiven("--min-length")) {
      throw usage.error("--min-length needs --mode smem");
    }
    return new SearchOptions(mode, strand == Strand.BOTH, maxLocations, minLength);
  }
}
