package org.freewheel.spark.reads;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.format.Compression;
import org.freewheel.format.Content;
import org.freewheel.format.FastaReader;
import org.freewheel.format.FileFormat;
import org.freewheel.format.LineReader;
import org.freewheel.format.ReadReader;
import org.freewheel.spark.storage.HadoopStore;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The FASTA file against which CRAM files were compressed. It is the only place that bases come
 * from: nothing is looked up on the network. The tasks of a JVM share the contigs that they load.
 *
 * @param path null if the user gave none, which will do for unaligned or self-contained CRAM
 * @param opened tells this use of the path from an earlier one, when the file may have differed
 */
record CramReference(@Nullable String path, long opened) implements Serializable {
  private static final Map<Contig, SoftReference<byte[]>> LOADED = new HashMap<>();

  private record Contig(CramReference reference, String name) {}

  static CramReference of(@Nullable String path, Storage storage) throws IOException {
    return new CramReference(path == null ? null : storage.input(path).name(), System.nanoTime());
  }

  /** The same file for executors, which have working folders of their own. */
  CramReference absolute() {
    return path == null ? this : new CramReference(HadoopStore.path(path).toString(), opened);
  }

  /** A reader for any format but Parquet. */
  ReadReader reader(Content content, Storage storage) {
    return content.format() == FileFormat.CRAM
        ? CramReader.open(content, contig -> bases(contig, content.name(), storage))
        : ReadReader.of(content);
  }

  private byte[] bases(String contig, String cram, Storage storage) {
    if (path == null) {
      throw new BadInputException(
          cram + ": needs the bases of " + contig + "; give its FASTA with --cram-reference");
    }
    synchronized (LOADED) {
      SoftReference<byte[]> loaded = LOADED.get(new Contig(this, contig));
      byte[] bases = loaded == null ? null : loaded.get();
      try {
        return bases != null ? bases : load(contig, cram, startNear(contig, path, storage));
      } catch (IOException e) {
        throw Content.unreadable(path, e);
      }
    }
  }

  /** Keeps the contigs on the way too, as far as memory allows: they may be asked for next. */
  private byte[] load(String contig, String cram, Input fasta) {
    try (FastaReader reader = FastaReader.open(fasta)) {
      while (reader.nextRecord()) {
        Bytes sequence = new Bytes();
        while (reader.nextPiece()) {
          sequence.append(reader.array(), reader.start(), reader.end());
        }
        byte[] bases = sequence.toArray();
        for (int i = 0; i < bases.length; i++) {
          bases[i] = (byte) Character.toUpperCase(bases[i]);
        }
        LOADED.put(new Contig(this, reader.name()), new SoftReference<>(bases));
        if (reader.name().equals(contig)) {
          return bases;
        }
      }
    }
    throw new BadInputException(
        cram + ": needs the contig " + contig + ", which " + path + " lacks");
  }

  /** The file from the contig on if it is plain and has a .fai index, or else all of it. */
  private static Input startNear(String contig, String path, Storage storage) throws IOException {
    Input fasta = storage.input(path);
    try (Content content = Content.open(fasta, FileFormat.FASTA)) {
      if (content.compression() != Compression.NONE) {
        return fasta;
      }
    }
    OptionalLong offset = offset(contig, path + ".fai", storage);
    if (offset.isEmpty()) {
      return fasta;
    }
    byte[] header = (">" + contig + "\n").getBytes(StandardCharsets.UTF_8);
    return new Input(
        path,
        () -> {
          InputStream rest = fasta.open();
          rest.skipNBytes(offset.getAsLong());
          return new SequenceInputStream(new ByteArrayInputStream(header), rest);
        });
  }

  private static OptionalLong offset(String contig, String index, Storage storage)
      throws IOException {
    try (LineReader lines = LineReader.open(storage.input(index), FileFormat.UNKNOWN)) {
      while (lines.next()) {
        String[] fields = lines.text().split("\t", -1);
        if (fields.length > 2 && fields[0].equals(contig) && fields[2].matches("\\d{1,18}")) {
          return OptionalLong.of(Long.parseLong(fields[2]));
        }
      }
      return OptionalLong.empty();
    } catch (BadInputException noIndex) {
      return OptionalLong.empty();
    }
  }
}
