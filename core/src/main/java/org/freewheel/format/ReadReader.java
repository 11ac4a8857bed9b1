package org.freewheel.format;

import org.freewheel.base.Input;

/** Gives the reads of a file in order. */
public interface ReadReader extends AutoCloseable {
  /** Opens FASTQ, FASTA, SAM or BAM, whichever the file holds. */
  static ReadReader open(Input input) {
    return of(Content.open(input));
  }

  static ReadReader of(Content content) {
    return switch (content.format()) {
      case FASTA -> new FastaReads(new FastaReader(new LineReader(content)));
      case FASTQ, UNKNOWN -> new FastqReader(new LineReader(content));
      case SAM -> new SamReader(new LineReader(content));
      case BAM -> new BamReader(content);
      default -> throw content.refuse("reads");
    };
  }

  static boolean canRead(FileFormat format) {
    return switch (format) {
      case FASTA, FASTQ, UNKNOWN, SAM, BAM -> true;
      default -> false;
    };
  }

  /** Points {@code read} at the next record, or returns false at the end. */
  boolean next(Read read);

  @Override
  void close();
}
