package org.freewheel.search;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.freewheel.base.BadInputException;
import org.freewheel.index.AutomatonIndex;

/**
 * Searches a user's automaton as the paper defines: forward only, case-sensitive, and with matches
 * that end on states. Each state of the interval gives one row.
 */
public final class AutomatonSearcher implements Searcher {
  private final AutomatonIndex index;
  private final int maxLocations;
  private final Hit hit = new Hit();

  public AutomatonSearcher(AutomatonIndex index, SearchOptions options) {
    if (options.mode() != SearchOptions.Mode.WHOLE) {
      throw new BadInputException("an automaton is searched for whole patterns, not for SMEMs");
    }
    this.index = index;
    this.maxLocations = options.maxLocations();
  }

  @Override
  public void search(ReadBatch reads, Consumer<Hit> rows) {
    for (int read = 0; read < reads.size(); read++) {
      int start = reads.sequenceStart(read);
      int bytes = reads.sequenceEnd(read) - start;
      hit.read = read;
      search(new String(reads.text(), start, bytes, StandardCharsets.UTF_8), rows);
    }
  }

  private void search(String pattern, Consumer<Hit> rows) {
    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), pattern);
    int lo = search.lo(search.length());
    int hi = search.hi(search.length());
    hit.length = search.length();
    hit.queryEnd = search.length();
    hit.lo = lo;
    hit.hi = hi;
    hit.matched = lo < hi;
    hit.truncated = hi - lo > maxLocations;
    hit.accepted = hit.matched && Acceptance.accepts(index, pattern);
    hit.location.target.clear();
    if (!hit.matched) {
      rows.accept(hit);
    }
    for (int state = lo; state < hi && state - lo < maxLocations; state++) {
      index.names().appendTo(hit.location.target.clear(), state);
      rows.accept(hit);
    }
  }
}
