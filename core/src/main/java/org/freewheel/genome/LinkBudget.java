package org.freewheel.genome;

/**
 * Bounds the work of closing steps that spell nothing, such as deletions, into links. A chain of n
 * of them needs about n²/2.
 */
final class LinkBudget {
  private static final long BASE = 4_000_000;
  private static final int FOR_EACH_ITEM = 16;
  private static final long MAX = 500_000_000;

  private final long limit;
  private long spent;

  /** For an input of this many alleles or links. */
  LinkBudget(long items) {
    limit = Math.min(BASE + FOR_EACH_ITEM * items, MAX);
  }

  long limit() {
    return limit;
  }

  /** Whether the budget still holds after these links. */
  boolean spend(long links) {
    spent += links;
    return spent <= limit;
  }
}
