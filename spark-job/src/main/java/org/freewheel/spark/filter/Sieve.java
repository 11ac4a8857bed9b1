package org.freewheel.spark.filter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.format.PairReader;
import org.freewheel.index.Index;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.Searcher;
import org.freewheel.spark.job.CountingSearcher;
import org.freewheel.spark.job.Tally;
import org.jspecify.annotations.Nullable;

/** Filters one partition, in which a mate 1 is followed by its mate 2 if it has one. */
final class Sieve {
  private static final byte[] NO_NAME = new byte[0];

  private final FilterOptions options;
  private final ReadSink sink;
  private final Tally tally = new Tally();
  private final Searcher searcher;
  private final ReadBatch batch = new ReadBatch();
  private final List<ReadRow> reads = new ArrayList<>();
  private final BitSet matched = new BitSet();
  private final BitSet endsPair = new BitSet();
  private @Nullable ReadRow previous;

  Sieve(Index index, FilterOptions options, ReadSink sink) {
    this.options = options;
    this.sink = sink;
    searcher =
        new CountingSearcher(
            index,
            options.search(),
            tally,
            (read, length, covered) -> {
              matched.set(read, options.isMatched(length, covered));
              return matched.get(read);
            });
  }

  Tally run(Iterator<ReadRow> records) throws IOException {
    while (records.hasNext()) {
      ReadRow record = records.next();
      String skipped = record.skipped();
      if (skipped == null) {
        add(record.copy());
      } else {
        tally.skip(skipped);
      }
    }
    flush();
    sink.finish();
    return tally;
  }

  private void add(ReadRow read) throws IOException {
    if (previous != null && read.mate() != 0 && areMates(previous, read)) {
      endsPair.set(reads.size());
    } else if (batch.isFull()) {
      flush();
    }
    reads.add(read);
    batch.add(NO_NAME, read.sequence());
    previous = read;
  }

  private static boolean areMates(ReadRow first, ReadRow second) {
    if (first.mate() == second.mate() && first.name().equals(second.name())) {
      throw new BadInputException(
          "two reads named %s are both mate %d, so their pairs cannot be told apart"
              .formatted(first.name(), first.mate()));
    }
    return first.mate() == 1
        && second.mate() == 2
        && PairReader.areMates(first.name(), second.name());
  }

  private void flush() throws IOException {
    searcher.search(batch, hit -> {});
    for (int i = 0; i < reads.size(); i++) {
      if (endsPair.get(i)) {
        if (options.keeps(matched.get(i - 1), matched.get(i))) {
          sink.write(reads.get(i - 1), reads.get(i));
          tally.addKept();
          tally.addKept();
        }
      } else if (!endsPair.get(i + 1) && options.keeps(matched.get(i))) {
        sink.write(reads.get(i));
        tally.addKept();
      }
    }
    batch.clear();
    reads.clear();
    endsPair.clear();
  }
}
