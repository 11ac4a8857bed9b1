package org.freewheel.format.split;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import org.freewheel.base.Input;
import org.freewheel.format.Compression;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;

/**
 * The part of a plain or BGZF file between two cuts.
 *
 * <p>Cuts are found by the look of the bytes, so one could in principle fall inside a record. That
 * loses nothing in silence: each split is parsed strictly to its last byte, so the split before the
 * first false cut ends in half a record and is refused.
 */
public record Split(FileFormat format, Compression compression, Cut from, Cut to)
    implements Serializable {

  public long bytes() {
    return to.offset() - from.offset();
  }

  public Content open(SeekableInput file) {
    Input part = new Input(file.name(), () -> decompress(file));
    return from.equals(Cut.START)
        ? Content.open(part)
        : Content.openPart(part, Compression.NONE, format);
  }

  private InputStream decompress(SeekableInput file) throws IOException {
    if (compression == Compression.NONE) {
      return file.open(from.offset(), to.offset());
    }
    InputStream data;
    if (to.offset() == file.length()) {
      data = inflate(file.from(from.offset())).stream();
    } else {
      byte[] tail = new byte[to.within()];
      try (Content lastBlock = inflate(file.from(to.offset()))) {
        lastBlock.readFully(tail, tail.length);
      }
      Input blocks =
          new Input(file.name(), () -> Bgzf.ended(file.open(from.offset(), to.offset())));
      data = new SequenceInputStream(inflate(blocks).stream(), new ByteArrayInputStream(tail));
    }
    data.skipNBytes(from.within());
    return data;
  }

  private Content inflate(Input blocks) {
    return Content.openPart(blocks, Compression.BGZF, format);
  }
}
