package org.freewheel.spark.job;

import java.util.function.Consumer;
import org.freewheel.base.Bytes;
import org.freewheel.genome.Coordinates;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;
import org.freewheel.search.Hit;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;
import org.jspecify.annotations.Nullable;

/** A searcher that counts its reads and hits in a tally. */
public final class CountingSearcher implements Searcher {
  private static final int NO_READ = -1;

  private final Searcher searcher;
  private final Tally tally;
  private final @Nullable Verdict verdict;
  private final boolean onContigs;

  private int read = NO_READ;
  private int length;
  private int covered;
  private int coveredTo;
  private boolean matched;

  /** Decides whether a read counts as matched. It hears of each read of a batch once, in order. */
  public interface Verdict {
    boolean isMatched(int read, int length, int covered);
  }

  /** Counts a read as matched if it has a hit. */
  public CountingSearcher(Index index, SearchOptions options, Tally tally) {
    this(index, options, tally, null);
  }

  public CountingSearcher(
      Index index, SearchOptions options, Tally tally, @Nullable Verdict verdict) {
    this.verdict = verdict;
    this.searcher = Searchers.of(index, options);
    this.tally = tally;
    this.onContigs =
        index instanceof GenomeIndex genome
            && genome.genome().coordinates().kind() == Coordinates.Kind.CONTIGS;
  }

  @Override
  public void search(ReadBatch reads, Consumer<Hit> rows) {
    searcher.search(
        reads,
        hit -> {
          count(hit);
          rows.accept(hit);
        });
    endRead();
  }

  private void count(Hit hit) {
    if (hit.read != read) {
      endRead();
      read = hit.read;
      length = hit.length;
      matched = hit.matched;
    }
    if (hit.matched) {
      // Hits come by query start, so only what lies past the last end is new.
      covered += Math.max(0, hit.queryEnd - Math.max(hit.queryStart, coveredTo));
      coveredTo = Math.max(coveredTo, hit.queryEnd);
      tally.addLocation();
      Bytes contig = onContigs ? hit.location.target : hit.location.referenceName;
      if (!contig.isEmpty()) {
        tally.addHit(contig.toString());
      }
    }
  }

  private void endRead() {
    if (read != NO_READ) {
      tally.addRead(
          length, covered, verdict == null ? matched : verdict.isMatched(read, length, covered));
    }
    read = NO_READ;
    covered = 0;
    coveredTo = 0;
  }
}
