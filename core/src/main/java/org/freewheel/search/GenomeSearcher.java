package org.freewheel.search;

import java.util.function.Consumer;
import org.freewheel.genome.Coordinates;
import org.freewheel.genome.Location;
import org.freewheel.index.GenomeIndex;
import org.freewheel.search.SearchOptions.Mode;
import org.jspecify.annotations.Nullable;

/** Picks the parts of each read to look for, searches them together, and writes their rows. */
final class GenomeSearcher implements Searcher {
  private final PackedReads reads = new PackedReads();
  private final Parts parts = new Parts();
  private final Hit match = new Hit();
  private final Hit noMatch = new Hit();
  private final int strands;
  private final boolean onWalks;
  private final Patterns patterns;
  private final BatchSearch search;
  private final Locator locator;
  private final @Nullable SmemFinder smems;

  GenomeSearcher(GenomeIndex index, SearchOptions options) {
    strands = options.bothStrands() ? 2 : 1;
    onWalks = index.genome().coordinates().kind() == Coordinates.Kind.WALKS;
    patterns = new Patterns(reads.text());
    search = new BatchSearch(index.steps(), patterns);
    locator = new Locator(index, search, options.maxLocations());
    smems = options.mode() == Mode.SMEM ? new SmemFinder(index, reads, options) : null;
    match.matched = true;
    noMatch.lo = Location.NONE;
    noMatch.hi = Location.NONE;
  }

  @Override
  public void search(ReadBatch batch, Consumer<Hit> rows) {
    reads.pack(batch);
    parts.clear();
    if (smems == null) {
      addWholeReads();
    } else {
      smems.find(parts);
    }
    patterns.clear();
    for (int part = 0; part < parts.size(); part++) {
      reads.addTo(patterns, parts.read(part), parts.from(part), parts.to(part), strands);
    }
    search.run();
    locator.prefetch();
    int part = 0;
    for (int read = 0; read < batch.size(); read++) {
      boolean matched = false;
      for (; part < parts.size() && parts.read(part) == read; part++) {
        matched |= writeRows(part, rows);
      }
      if (!matched) {
        noMatch.read = read;
        noMatch.length = reads.length(read);
        rows.accept(noMatch);
      }
    }
  }

  private void addWholeReads() {
    Parts runs = reads.runs();
    for (int run = 0; run < runs.size(); run++) {
      if (runs.length(run) > 0 && runs.length(run) == reads.length(runs.read(run))) {
        parts.add(runs.read(run), 0, runs.length(run));
      }
    }
  }

  private boolean writeRows(int part, Consumer<Hit> rows) {
    match.read = parts.read(part);
    match.length = reads.length(match.read);
    match.queryStart = parts.from(part);
    match.queryEnd = parts.to(part);
    // A walk is one location with its mirror image, so a palindrome would have each one twice.
    boolean palindrome = onWalks && strands == 2 && patterns.areEqual(2 * part, 2 * part + 1);
    boolean matched = false;
    for (int strand = 0; strand < (palindrome ? 1 : strands); strand++) {
      match.reverse = strand == 1;
      matched |= locator.writeRows(part * strands + strand, match, rows);
    }
    return matched;
  }
}
