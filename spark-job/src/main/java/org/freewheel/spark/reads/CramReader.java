package org.freewheel.spark.reads;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAMException;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.util.Log;
import htsjdk.samtools.util.SequenceUtil;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.freewheel.base.BadInputException;
import org.freewheel.format.AlignedRead;
import org.freewheel.format.BulkStream;
import org.freewheel.format.Content;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;

/** Reads CRAM through htsjdk. */
final class CramReader implements ReadReader {
  private final Content content;
  private final InputStream bytes;
  private final CRAMIterator records;
  private final AlignedRead aligned;
  private String name = "";

  private CramReader(Content content, Function<String, byte[]> contigs) {
    this.content = content;
    bytes = new BufferedInputStream(content.stream());
    records = new CRAMIterator(withoutEnd(bytes), new Bases(contigs), ValidationStringency.SILENT);
    aligned = new AlignedRead(this::error);
  }

  /** Takes what gives the bases of a contig by its name. */
  static ReadReader open(Content content, Function<String, byte[]> contigs) {
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    try {
      return new CramReader(content, contigs);
    } catch (RuntimeException e) {
      content.close();
      throw failure(content.name(), e);
    }
  }

  /** CRAM marks its own end, so it is cut short if htsjdk, which may not notice, asks for more. */
  private static InputStream withoutEnd(InputStream cram) {
    return new BulkStream(cram) {
      @Override
      protected int readSome(byte[] into, int offset, int length) throws IOException {
        if (source.readNBytes(into, offset, length) < length) {
          throw new EOFException("it ends before its end-of-file marker");
        }
        return length;
      }
    };
  }

  /** htsjdk reports damage with exceptions of every kind. */
  static BadInputException failure(String file, Exception cause) {
    if (cause instanceof BadInputException named) {
      return named;
    }
    Throwable root = cause.getCause() == null ? cause : cause.getCause();
    String message = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return new BadInputException(
        message.contains("MD5")
            ? file + ": was made with another reference than --cram-reference; checksums differ"
            : file + ": truncated or damaged CRAM: " + message,
        cause);
  }

  @Override
  public boolean next(Read read) {
    try {
      if (records.hasNext()) {
        take(records.next(), read);
        return true;
      }
      if (bytes.read() >= 0) {
        throw new IOException("data follow its end-of-file marker");
      }
      return false;
    } catch (IOException | RuntimeException e) {
      throw failure(content.name(), e);
    }
  }

  @Override
  public void close() {
    content.close();
  }

  private void take(SAMRecord record, Read read) {
    name = record.getReadName();
    byte[] text = name.getBytes(StandardCharsets.UTF_8);
    aligned.start(record.getFlags(), text, 0, text.length);
    aligned.bases(record.getReadBases(), 0, record.getReadLength());
    if (record.getBaseQualities().length > 0) {
      aligned.quality(record.getBaseQualities(), 0, 0);
    }
    aligned.finish(read);
  }

  private BadInputException error(String cause) {
    return new BadInputException(content.name() + ", read " + name + ": " + cause);
  }

  private static final class Bases implements CRAMReferenceSource {
    private final Function<String, byte[]> contigs;
    private final Set<String> checked = new HashSet<>();

    Bases(Function<String, byte[]> contigs) {
      this.contigs = contigs;
    }

    /** Asked for by slices that span several contigs, which have no checksum of their own. */
    @Override
    public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
      byte[] bases = contigs.apply(contig.getSequenceName());
      if (checked.add(contig.getSequenceName())
          && contig.getMd5() != null
          && !contig.getMd5().equalsIgnoreCase(SequenceUtil.calculateMD5String(bases))) {
        throw new CRAMException("wrong MD5 for " + contig.getSequenceName());
      }
      return bases;
    }

    @Override
    public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
      byte[] bases = contigs.apply(contig.getSequenceName());
      int end = (int) Math.min(bases.length, (long) start + length);
      return Arrays.copyOfRange(bases, Math.min(start, end), end);
    }
  }
}
