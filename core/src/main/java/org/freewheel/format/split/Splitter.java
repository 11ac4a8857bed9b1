package org.freewheel.format.split;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.freewheel.base.Input;
import org.freewheel.format.Compression;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;
import org.jspecify.annotations.Nullable;

/**
 * Cuts plain or BGZF files of FASTQ, FASTA, SAM or BAM into splits that tile them. Where no record
 * start can be made out, as in wrapped FASTQ, the last split just runs to the end of the file.
 */
public record Splitter(SeekableInput file, FileFormat format, Compression compression) {
  private static final Set<FileFormat> FORMATS =
      EnumSet.of(FileFormat.FASTQ, FileFormat.FASTA, FileFormat.SAM, FileFormat.BAM);
  private static final int[] WINDOWS = {1 << 16, 1 << 20, 1 << 25};
  private static final int MAX_INFLATED = 1 << 26;

  public static boolean canSplit(Content content) {
    Compression compression = content.compression();
    return FORMATS.contains(content.format())
        && content.isVerbatim()
        && (compression == Compression.NONE || compression == Compression.BGZF);
  }

  /** Makes splits of at least {@code bytes} stored bytes each, but for the last. */
  public List<Split> split(long bytes) {
    List<Split> splits = new ArrayList<>();
    Cut end = new Cut(file.length(), 0);
    for (Cut from = Cut.START; !from.equals(end); ) {
      Cut found = end.offset() - from.offset() > bytes ? cutAfter(from.offset() + bytes) : null;
      Cut to = found == null ? end : found;
      splits.add(new Split(format, compression, from, to));
      from = to;
    }
    return splits;
  }

  private @Nullable Cut cutAfter(long offset) {
    try {
      for (int window : WINDOWS) {
        byte[] raw = file.read(offset, window);
        Cut cut = compression == Compression.NONE ? inPlain(offset, raw) : inBlocks(offset, raw);
        if (cut != null || raw.length < window) {
          return cut;
        }
      }
      return null;
    } catch (IOException e) {
      throw Content.unreadable(file.name(), e);
    }
  }

  private @Nullable Cut inPlain(long offset, byte[] raw) {
    int start = RecordStarts.first(format, raw);
    return start == RecordStarts.NONE ? null : new Cut(offset + start, 0);
  }

  private @Nullable Cut inBlocks(long offset, byte[] window) {
    ByteBuffer raw = ByteBuffer.wrap(window).order(ByteOrder.LITTLE_ENDIAN);
    int block = 0;
    while (block < window.length && !Bgzf.isBlock(raw, block)) {
      block++;
    }
    int within = RecordStarts.first(format, inflate(window, raw, block));
    if (within == RecordStarts.NONE) {
      return null;
    }
    while (within >= Bgzf.dataSize(raw, block)) {
      within -= Bgzf.dataSize(raw, block);
      block += Bgzf.size(raw, block);
    }
    return new Cut(offset + block, within);
  }

  /** The data of the whole blocks from {@code first} on. */
  private byte[] inflate(byte[] window, ByteBuffer raw, int first) {
    int end = first;
    int size = 0;
    for (; size < MAX_INFLATED && Bgzf.isBlock(raw, end); end += Bgzf.size(raw, end)) {
      size += Bgzf.dataSize(raw, end);
    }
    ByteArrayInputStream blocks = new ByteArrayInputStream(window, first, end - first);
    Input input = new Input(file.name(), () -> Bgzf.ended(blocks));
    try (Content content = Content.openPart(input, Compression.BGZF, format)) {
      byte[] data = new byte[size];
      content.readFully(data, size);
      return data;
    }
  }
}
