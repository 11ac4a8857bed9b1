package org.freewheel.spark;

import org.freewheel.search.SearchOptions;
import org.freewheel.search.SearchOptions.Mode;

/** What to search for, and how columns are named. Immutable: each method returns a changed copy. */
public final class Search {
  final SearchOptions options;
  final String sequenceColumn;
  final String prefix;

  private Search(SearchOptions options, String sequenceColumn, String prefix) {
    this.options = options;
    this.sequenceColumn = sequenceColumn;
    this.prefix = prefix;
  }

  /** Matches of the whole read, on both strands, with up to 10 locations for each interval. */
  public static Search wholeReads() {
    return new Search(SearchOptions.DEFAULT, "sequence", "");
  }

  /** Super-maximal exact matches of at least {@code minLength} bases; otherwise the same. */
  public static Search smems(int minLength) {
    SearchOptions usual = SearchOptions.DEFAULT;
    return wholeReads()
        .with(new SearchOptions(Mode.SMEM, usual.bothStrands(), usual.maxLocations(), minLength));
  }

  /** Leaves out reverse complements. */
  public Search forwardOnly() {
    return with(
        new SearchOptions(options.mode(), false, options.maxLocations(), options.minLength()));
  }

  /** Gives at most this many locations for each interval. */
  public Search maxLocations(int most) {
    return with(
        new SearchOptions(options.mode(), options.bothStrands(), most, options.minLength()));
  }

  /** Gives every location. */
  public Search allLocations() {
    return maxLocations(SearchOptions.ALL);
  }

  /** Takes the bases from this string or binary column, in place of {@code sequence}. */
  public Search sequenceColumn(String name) {
    return new Search(options, name, prefix);
  }

  /** Puts this before each new column's name, for reads that have a {@code start} of their own. */
  public Search prefix(String text) {
    return new Search(options, sequenceColumn, text);
  }

  private Search with(SearchOptions changed) {
    return new Search(changed, sequenceColumn, prefix);
  }
}
