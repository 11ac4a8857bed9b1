package org.freewheel.spark.filter;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.spark.job.PartFiles;
import org.freewheel.spark.reads.ReadTable;

/** Writes FASTQ or FASTA as BGZF: gzip to any tool, and splittable for the next job. */
final class TextSink implements ReadSink {
  private static final int COMPRESSION_LEVEL = 2;

  /** What {@code samtools fastq} writes for a missing score, too. */
  private static final char UNKNOWN_QUALITY = '"';

  private final ReadFormat format;
  private final List<OutputStream> files = new ArrayList<>();
  private final Bytes text = new Bytes();

  /** Takes {@link #suffixes}. */
  TextSink(ReadFormat format, List<String> suffixes, PartFiles parts) throws IOException {
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    this.format = format;
    for (String suffix : suffixes) {
      files.add(
          new BlockCompressedOutputStream(parts.create(suffix), (Path) null, COMPRESSION_LEVEL));
    }
  }

  /** How the files' names end. Those of mates 1 and 2 come first, that of single reads last. */
  static List<String> suffixes(ReadFormat format, ReadTable reads) {
    List<String> kinds =
        reads.hasMatesInStep()
            ? List.of("_1", "_2")
            : reads.hasMates() ? List.of("_1", "_2", "_unpaired") : List.of("");
    return kinds.stream().map(kind -> kind + "." + format + ".gz").toList();
  }

  @Override
  public void write(ReadRow single) throws IOException {
    write(single, files.get(files.size() - 1));
  }

  @Override
  public void write(ReadRow first, ReadRow second) throws IOException {
    write(first, files.get(0));
    write(second, files.get(1));
  }

  @Override
  public void finish() throws IOException {
    for (OutputStream file : files) {
      file.close();
    }
  }

  private void write(ReadRow read, OutputStream file) throws IOException {
    byte[] sequence = read.sequence();
    text.clear().appendByte(format == ReadFormat.FASTQ ? '@' : '>');
    appendLine(read.header(), read);
    appendLine(sequence, read);
    if (format == ReadFormat.FASTQ) {
      text.appendByte('+').appendByte('\n');
      appendQuality(read, sequence.length);
    }
    file.write(text.array(), 0, text.length());
  }

  private void appendQuality(ReadRow read, int length) {
    byte[] quality = read.quality();
    if (quality.length == length) {
      appendLine(quality, read);
    } else if (quality.length == 0 || (quality.length == 1 && quality[0] == '*')) {
      for (int i = 0; i < length; i++) {
        text.appendByte(UNKNOWN_QUALITY);
      }
      text.appendByte('\n');
    } else {
      throw unwritable(read, quality.length + " quality values for " + length + " bases");
    }
  }

  /** Parquet can hold what no line of text can. */
  private void appendLine(byte[] line, ReadRow read) {
    for (byte letter : line) {
      if (letter == '\n') {
        throw unwritable(read, "it holds a line break");
      }
    }
    text.append(line).appendByte('\n');
  }

  private BadInputException unwritable(ReadRow read, String cause) {
    return new BadInputException(
        "the read " + read.name() + " cannot be written as " + format.name() + ": " + cause);
  }
}
