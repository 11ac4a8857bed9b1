package org.freewheel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freewheel.base.Bytes;
import org.freewheel.base.Progress;
import org.freewheel.base.Workers;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.freewheel.index.Index;
import org.freewheel.search.Hit;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;
import org.freewheel.spark.rows.Batch;
import org.freewheel.spark.rows.Format;
import org.freewheel.spark.rows.RowWriter;
import org.freewheel.spark.rows.Table;

/**
 * Reads in, text out, on several threads and in input order. Each thread parses a chunk of reads,
 * searches it and writes its rows, so the reads never leave that core's cache.
 */
record LocalSearch(Index index, SearchOptions options, Format format, Table table) {
  private static final int BATCHES_PER_CHUNK = 8;

  /** A chunk with very many locations is written in pieces of about this size. */
  private static final int MOST_BUFFERED = 4 << 20;

  /** How many reads there were, and how many of them matched. */
  record Counts(long reads, long matched) {}

  Counts run(ReadReader reader, int threads, OutputStream out, Progress progress) {
    Chunks chunks = new Chunks(reader, progress);
    OrderedOutput output = new OrderedOutput(out);
    LongAdder unmatched = new LongAdder();
    new Workers(threads)
        .forEach(threads, thread -> unmatched.add(new Worker(this, output).searchAll(chunks)));
    return new Counts(chunks.reads, chunks.reads - unmatched.sum());
  }

  /** Deals out the input in numbered chunks. There is always a chunk 0, for the header. */
  private static final class Chunks {
    static final long NONE = -1;

    private final ReadReader reader;
    private final Progress progress;
    private final Read read = new Read();
    private long next;
    private long reads;
    private boolean ended;

    Chunks(ReadReader reader, Progress progress) {
      this.reader = reader;
      this.progress = progress;
    }

    synchronized long fill(List<Batch> chunk) {
      if (ended) {
        return NONE;
      }
      // Stays so if the reader fails, which keeps other threads from reading past the fault.
      ended = true;
      boolean more = true;
      long before = reads;
      for (Batch batch : chunk) {
        batch.clear();
        more = more && fill(batch);
        reads += batch.reads.size();
      }
      ended = !more;
      progress.advance(reads - before);
      return next++;
    }

    private boolean fill(Batch batch) {
      while (!batch.reads.isFull()) {
        if (!reader.next(read)) {
          return false;
        }
        byte[] text = read.text;
        batch.reads.add(
            text, read.nameStart, read.nameEnd, text, read.sequenceStart, read.sequenceEnd);
        batch.mates.add(read.mate);
      }
      return true;
    }
  }

  /** One thread's buffers. */
  private static final class Worker implements Consumer<Hit> {
    private final List<Batch> chunk = Stream.generate(Batch::new).limit(BATCHES_PER_CHUNK).toList();
    private final Bytes text = new Bytes();
    private final LocalSearch search;
    private final OrderedOutput output;
    private final Searcher searcher;
    private final RowWriter writer;
    private Batch batch = chunk.get(0);
    private long number;
    private long unmatched;

    Worker(LocalSearch search, OrderedOutput output) {
      this.search = search;
      this.output = output;
      this.searcher = Searchers.of(search.index, search.options);
      this.writer = search.format.textWriter(search.table, text);
    }

    /** Returns the number of reads without a match. */
    long searchAll(Chunks chunks) {
      while (!output.isAbandoned() && (number = chunks.fill(chunk)) != Chunks.NONE) {
        try {
          searchChunk();
        } catch (RuntimeException | Error e) {
          output.abandon();
          throw e;
        }
      }
      return unmatched;
    }

    private void searchChunk() {
      if (number == 0) {
        search.format.writeHeader(search.table, text);
      }
      for (Batch each : chunk) {
        batch = each;
        searcher.search(batch.reads, this);
      }
      flush();
      output.endChunk();
    }

    @Override
    public void accept(Hit hit) {
      writer.write(batch, hit);
      unmatched += hit.matched ? 0 : 1;
      if (text.length() > MOST_BUFFERED) {
        flush();
      }
    }

    private void flush() {
      try {
        output.write(number, text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
