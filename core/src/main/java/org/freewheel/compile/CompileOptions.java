package org.freewheel.compile;

/**
 * How to compile a graph. No choice changes which locations a read has, and the number of threads
 * does not change a byte of the index.
 *
 * @param stride the length of the long labels
 */
public record CompileOptions(int stride, int threads, Limits limits) {
  public static final int MAX_STRIDE = 8;

  /**
   * Bounds on the automaton's growth. Reaching one widens intervals; it never loses a match.
   *
   * @param depth the longest context, at most 256
   * @param crowdingDepth the depth from which crowded checkpoints make stop words
   * @param crowd the most unsettled groups that a checkpoint may sit in, below 127
   * @param budget how far the unsettled pairs may outnumber the checkpoints before crowded
   *     checkpoints make stop words at any depth
   * @param windowPaths the most paths in a window of long edges, below 127
   */
  public record Limits(int depth, int crowdingDepth, int crowd, int budget, int windowPaths) {
    public static final Limits DEFAULT = new Limits(256, 24, 16, 1_000_000, 32);
  }

  public CompileOptions {
    if (stride < 1 || stride > MAX_STRIDE) {
      throw new IllegalArgumentException("the stride must be from 1 to " + MAX_STRIDE);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
  }

  public static CompileOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new CompileOptions(MAX_STRIDE, cores, Limits.DEFAULT);
  }

  public CompileOptions withStride(int newStride) {
    return new CompileOptions(newStride, threads, limits);
  }

  public CompileOptions withThreads(int newThreads) {
    return new CompileOptions(stride, newThreads, limits);
  }
}
