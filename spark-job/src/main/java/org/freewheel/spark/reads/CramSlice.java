package org.freewheel.spark.reads;

import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.structure.ContainerHeader;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.freewheel.base.Input;
import org.freewheel.format.Content;
import org.freewheel.format.ReadReader;
import org.freewheel.format.split.SeekableInput;

/**
 * Some containers of a CRAM file. Between the file's own header and end-of-file marker they make a
 * CRAM file themselves.
 */
record CramSlice(ReadFile file, long headerEnd, long from, long to, long markerStart)
    implements Slice {

  /** Steps from container to container by their sizes, so no boundary is a guess. */
  static List<Slice> split(ReadFile file, long bytes, FileAccess files) {
    List<Long> cuts = new ArrayList<>();
    long start;
    try (FSDataInputStream cram = files.open(file)) {
      CRAMVersion version = CramIO.readCramHeader(cram).getCRAMVersion();
      skipContainer(cram, version);
      do {
        start = cram.getPos();
        if (cuts.isEmpty() || start - cuts.get(cuts.size() - 1) >= bytes) {
          cuts.add(start);
        }
      } while (!skipContainer(cram, version).isEOF());
    } catch (IOException | RuntimeException e) {
      throw CramReader.failure(file.name(), e);
    }
    if (cuts.size() == 1 || cuts.get(cuts.size() - 1) < start) {
      cuts.add(start);
    }
    List<Slice> slices = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      slices.add(new CramSlice(file, cuts.get(0), cuts.get(i - 1), cuts.get(i), start));
    }
    return slices;
  }

  private static ContainerHeader skipContainer(FSDataInputStream cram, CRAMVersion version)
      throws IOException {
    ContainerHeader header = new ContainerHeader(version, cram);
    cram.seek(cram.getPos() + Integer.toUnsignedLong(header.getContainerBlocksByteSize()));
    return header;
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public long bytes() {
    return to - from;
  }

  @Override
  public ReadReader open(FileAccess files) {
    return files.reader(Content.open(new Input(name(), () -> join(files.bytes(file)))));
  }

  private InputStream join(SeekableInput cram) throws IOException {
    List<InputStream> parts =
        List.of(cram.open(0, headerEnd), cram.open(from, to), cram.from(markerStart).open());
    return new SequenceInputStream(Collections.enumeration(parts));
  }
}
