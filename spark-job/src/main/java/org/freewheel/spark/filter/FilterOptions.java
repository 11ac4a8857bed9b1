package org.freewheel.spark.filter;

import java.io.Serializable;
import org.freewheel.search.SearchOptions;

/**
 * Which reads to keep.
 *
 * @param minLength the shortest match that counts towards coverage
 * @param minCoverage the share of its bases that must lie in matches for a read to be matched
 */
public record FilterOptions(Keep keep, int minLength, double minCoverage, PairRule pairRule)
    implements Serializable {

  /** The reads that are written. */
  public enum Keep {
    MATCHED,
    UNMATCHED
  }

  /** Which mates must be matched for a pair to be. */
  public enum PairRule {
    EITHER,
    BOTH
  }

  SearchOptions search() {
    return new SearchOptions(SearchOptions.Mode.SMEM, true, 1, minLength);
  }

  boolean isMatched(int length, int covered) {
    // A quotient, unlike a product, is exact where the user's decimal is: 7 of 100 meet 0.07.
    return covered > 0 && (double) covered / length >= minCoverage;
  }

  boolean keeps(boolean matched) {
    return matched == (keep == Keep.MATCHED);
  }

  boolean keeps(boolean firstMatched, boolean secondMatched) {
    return keeps(
        pairRule == PairRule.EITHER
            ? firstMatched || secondMatched
            : firstMatched && secondMatched);
  }
}
