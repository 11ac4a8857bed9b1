package org.freewheel.genome;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.index.GenomeIndex;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searcher;
import org.freewheel.search.Searchers;

/** Finds reads as users do, in the compiled index. */
final class IndexFinder implements Finder {
  private static final SearchOptions EVERY_LOCATION =
      new SearchOptions(SearchOptions.Mode.WHOLE, true, SearchOptions.ALL, 1);

  private final GenomeIndex index;
  private final Searcher searcher;

  IndexFinder(Genome genome) {
    this(genome, CompileOptions.defaults());
  }

  IndexFinder(Genome genome, CompileOptions options) {
    index = GraphCompiler.compile(genome, options, Progress.NONE);
    searcher = Searchers.of(index, EVERY_LOCATION);
  }

  GenomeIndex index() {
    return index;
  }

  @Override
  public List<Row> find(String read) {
    ReadBatch batch = new ReadBatch();
    batch.add("read".getBytes(UTF_8), read.getBytes(UTF_8));
    List<Row> rows = new ArrayList<>();
    searcher.search(
        batch,
        hit -> {
          if (hit.matched) {
            rows.add(Row.of(hit.reverse, hit.location));
          }
        });
    return rows;
  }
}
