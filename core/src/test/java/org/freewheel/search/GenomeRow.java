package org.freewheel.search;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.index.GenomeIndex;
import org.freewheel.testing.BaseGraph.Span;

/** A copy of a matching row. */
record GenomeRow(
    int from, int to, boolean reverse, long lo, long hi, int tail, Span span, boolean truncated) {

  /** The rows of each read. */
  static List<List<GenomeRow>> search(
      GenomeIndex index, SearchOptions options, List<String> reads) {
    List<List<GenomeRow>> rows = new ArrayList<>();
    Searchers.of(index, options)
        .search(
            batch(reads),
            hit -> {
              if (hit.read == rows.size()) {
                rows.add(new ArrayList<>());
              }
              if (hit.matched) {
                rows.get(hit.read).add(of(hit));
              }
            });
    return rows;
  }

  static ReadBatch batch(List<String> reads) {
    ReadBatch batch = new ReadBatch();
    reads.forEach(read -> batch.add(new byte[0], read.getBytes(StandardCharsets.UTF_8)));
    return batch;
  }

  private static GenomeRow of(Hit hit) {
    Span span = new Span(hit.location.start, hit.location.end);
    return new GenomeRow(
        hit.queryStart, hit.queryEnd, hit.reverse, hit.lo, hit.hi, hit.tail, span, hit.truncated);
  }
}
