package org.freewheel.cli;

import java.util.ArrayList;
import java.util.List;
import org.freewheel.spark.reads.ReadColumns;
import org.freewheel.spark.reads.ReadSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where the reads come from. */
final class ReadOptions {
  private static final List<String> NOT_TO_KEEP =
      List.of(ReadColumns.NAME, ReadColumns.MATE, ReadColumns.SKIPPED);

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--reads",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders or globs of FASTQ, FASTA, SAM, BAM, CRAM or Parquet.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--mates",
      arity = "1..*",
      paramLabel = "PATH",
      description = "The second mates: one FASTQ or FASTA file for each file of --reads.")
  private List<String> mates = new ArrayList<>();

  @Option(names = "--interleaved", description = "Each read is followed by its mate.")
  private boolean interleaved;

  @Option(
      names = "--cram-reference",
      paramLabel = "FASTA",
      description = "The reference against which CRAM files were made.")
  private @Nullable String cramReference;

  @Option(
      names = "--name-column",
      paramLabel = "COLUMN",
      description = "The Parquet column of names (default: name, or else readName).")
  private @Nullable String nameColumn;

  @Option(
      names = "--sequence-column",
      paramLabel = "COLUMN",
      description = "The Parquet column of bases (default: sequence).")
  private @Nullable String sequenceColumn;

  @Option(
      names = "--keep-columns",
      arity = "1..*",
      split = ",",
      paramLabel = "COLUMN",
      description = "Parquet columns to carry into the result, or sequence, quality or header.")
  private List<String> keptColumns = new ArrayList<>();

  boolean isGiven() {
    return !paths.isEmpty();
  }

  ReadSource source() {
    if (paths.isEmpty()) {
      throw badUsage("Missing required option: '--reads=PATH'");
    }
    if (interleaved && !mates.isEmpty()) {
      throw badUsage("give --mates or --interleaved, not both");
    }
    for (String column : keptColumns) {
      if (NOT_TO_KEEP.contains(column)) {
        throw badUsage("--keep-columns cannot name " + column + ", a column of Freewheel's own");
      }
    }
    List<String> kept = keptColumns.stream().distinct().toList();
    return new ReadSource(
        paths, mates, interleaved, nameColumn, sequenceColumn, kept, cramReference);
  }

  private ParameterException badUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
