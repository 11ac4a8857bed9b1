package org.freewheel.spark.reads;

import java.util.List;
import java.util.stream.Stream;
import org.freewheel.base.BadInputException;
import org.freewheel.format.FileFormat;
import org.jspecify.annotations.Nullable;

/**
 * Which reads the user asked for. Paths may be files, folders or globs.
 *
 * @param mates the files of second mates, in the order of the first mates' files; or none
 * @param interleaved whether each read in {@code paths} is followed by its mate
 * @param nameColumn the Parquet column of names, or null to look for the usual ones
 */
public record ReadSource(
    List<String> paths,
    List<String> mates,
    boolean interleaved,
    @Nullable String nameColumn,
    @Nullable String sequenceColumn,
    List<String> keptColumns,
    @Nullable String cramReference) {

  public static ReadSource of(List<String> paths) {
    return new ReadSource(paths, List.of(), false, null, null, List.of(), null);
  }

  /** Every path that will be read. */
  public List<String> allPaths() {
    return Stream.of(paths.stream(), mates.stream(), Stream.ofNullable(cramReference))
        .flatMap(some -> some)
        .toList();
  }

  /** Whether it is their place in the files that makes reads mates. */
  public boolean pairsByPlace() {
    return interleaved || !mates.isEmpty();
  }

  /** Refuses files of first and of second mates that cannot be paired one by one. */
  void checkMateFiles(List<String> firsts, List<String> seconds) {
    if (!mates.isEmpty() && firsts.size() != seconds.size()) {
      throw new BadInputException(
          "--reads names " + firsts.size() + " files, but --mates names " + seconds.size());
    }
    for (String second : seconds) {
      if (firsts.contains(second)) {
        throw new BadInputException(second + ": is named by both --reads and --mates");
      }
    }
  }

  /** Refuses a file whose format does not go with the options. */
  void checkFormat(String file, FileFormat format) {
    if (pairsByPlace() && (format.hasFlags() || format == FileFormat.PARQUET)) {
      throw new BadInputException(
          "%s: --mates and --interleaved are for FASTQ and FASTA; %s marks its mates itself"
              .formatted(file, format.description()));
    }
    // An empty text file holds no reads, but these formats are never empty.
    if (format == FileFormat.UNKNOWN && file.matches(".*\\.(bam|cram|parquet)")) {
      throw new BadInputException(file + ": truncated or damaged: it lacks its format's header");
    }
  }
}
