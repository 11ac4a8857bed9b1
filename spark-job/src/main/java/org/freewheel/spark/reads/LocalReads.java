package org.freewheel.spark.reads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;
import org.freewheel.format.PairReader;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.freewheel.spark.storage.Storage;

/** All reads of a source in order, without Spark. Skipped records are counted and left out. */
public final class LocalReads implements ReadReader {
  private final ReadSource source;
  private final Storage storage;
  private final CramReference reference;
  private final List<Input> firsts;
  private final List<Input> seconds;
  // A pipe can be opened only once, so it stays open after its format has been told.
  private final IdentityHashMap<Input, Content> pipes = new IdentityHashMap<>();
  private final SortedMap<String, Long> skipped = new TreeMap<>();
  private final ReadReader records;
  private boolean hasMates;

  private LocalReads(ReadSource source, Storage storage) throws IOException {
    this.source = source;
    this.storage = storage;
    reference = CramReference.of(source.cramReference(), storage);
    firsts = storage.inputs(source.paths());
    seconds = storage.inputs(source.mates());
    hasMates = source.pairsByPlace();
    records = new ChainedReads<>(IntStream.range(0, firsts.size()).iterator(), this::reader);
  }

  /** Refuses missing files, and files of other formats, before any read is given. */
  public static LocalReads open(ReadSource source, Storage storage) throws IOException {
    LocalReads reads = new LocalReads(source, storage);
    source.checkMateFiles(names(reads.firsts), names(reads.seconds));
    List<Input> all = new ArrayList<>(reads.firsts);
    all.addAll(reads.seconds);
    for (Input file : all) {
      reads.inspect(file);
    }
    return reads;
  }

  /** Whether any read can be marked as a mate. */
  public boolean hasMates() {
    return hasMates;
  }

  /** The records left out so far, by reason. */
  public SortedMap<String, Long> skipped() {
    return skipped;
  }

  @Override
  public boolean next(Read read) {
    while (records.next(read)) {
      if (read.skipped == null) {
        return true;
      }
      skipped.merge(read.skipped, 1L, Long::sum);
    }
    return false;
  }

  @Override
  public void close() {
    records.close();
    pipes.values().forEach(Content::close);
  }

  private static List<String> names(List<Input> files) {
    return files.stream().map(Input::name).toList();
  }

  private void inspect(Input file) throws IOException {
    Content content = Content.open(file);
    FileFormat format = content.format();
    if (format != FileFormat.CRAM && !ReadReader.canRead(format)) {
      BadInputException refusal = content.refuse("reads");
      throw format != FileFormat.PARQUET
          ? refusal
          : new BadInputException(file.name() + ": Parquet needs Spark; use the search command");
    }
    if (storage.size(file) == 0) {
      pipes.put(file, content);
    } else {
      content.close();
    }
    source.checkFormat(file.name(), format);
    hasMates |= format.hasFlags();
  }

  private ReadReader reader(int index) {
    Input first = firsts.get(index);
    ReadReader reads = reader(first);
    if (source.interleaved()) {
      return new PairReader(reads, reads, first.name(), 0);
    }
    if (seconds.isEmpty()) {
      return reads;
    }
    Input second = seconds.get(index);
    return new PairReader(reads, reader(second), first.name() + " and " + second.name(), 0);
  }

  private ReadReader reader(Input file) {
    Content pipe = pipes.remove(file);
    return reference.reader(pipe == null ? Content.open(file) : pipe, storage);
  }
}
