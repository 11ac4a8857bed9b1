package org.freewheel.format.split;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.freewheel.format.BamRecord;
import org.freewheel.format.FileFormat;

/** Finds where a record starts, in bytes taken from anywhere in a file. */
final class RecordStarts {
  static final int NONE = -1;

  // One record can be mimicked by wrapped quality lines or a binary tag. Several in a row hardly.
  private static final int RECORDS_IN_A_ROW = 3;

  private final byte[] data;
  private final ByteBuffer numbers;

  private RecordStarts(byte[] data) {
    this.data = data;
    numbers = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The first offset above 0 at which the data show that a record starts, or {@link #NONE}. */
  static int first(FileFormat format, byte[] data) {
    RecordStarts starts = new RecordStarts(data);
    for (int at = 1; at < data.length; at++) {
      if (starts.isStart(format, at)) {
        return at;
      }
    }
    return NONE;
  }

  private boolean isStart(FileFormat format, int at) {
    if (format != FileFormat.BAM && data[at - 1] != '\n') {
      return false;
    }
    if (format == FileFormat.SAM || format == FileFormat.FASTA) {
      return format == FileFormat.SAM || data[at] == '>';
    }
    int next = at;
    for (int i = 0; i < RECORDS_IN_A_ROW && next != NONE; i++) {
      next = format == FileFormat.BAM ? afterBamRecord(next) : afterFastqRecord(next);
    }
    return next != NONE;
  }

  private int afterBamRecord(int at) {
    boolean isRecord =
        at + BamRecord.FIXED_BYTES <= data.length
            && BamRecord.isConsistent(numbers, at)
            && at + BamRecord.size(numbers, at) <= data.length
            && BamRecord.hasName(numbers, at);
    return isRecord ? at + (int) BamRecord.size(numbers, at) : NONE;
  }

  /**
   * In four-line FASTQ, a quality line may start with '@' too. But two lines below it come bases,
   * never a '+'.
   */
  private int afterFastqRecord(int at) {
    if (at == data.length || data[at] != '@') {
      return NONE;
    }
    int sequence = nextLine(at);
    int plus = nextLine(sequence);
    int quality = nextLine(plus);
    int next = nextLine(quality);
    if (next == data.length || data[plus] != '+' || next - quality != plus - sequence) {
      return NONE;
    }
    for (int i = sequence; i < plus; i++) {
      if (data[i] > ' ' && data[i] != '.' && data[i] != '-' && !Character.isLetter(data[i])) {
        return NONE;
      }
    }
    return next;
  }

  private int nextLine(int from) {
    int at = from;
    while (at < data.length && data[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, data.length);
  }
}
