package org.freewheel.search;

import java.io.Serializable;

/**
 * What to look for.
 *
 * @param maxLocations the most locations written for each interval, or {@link #ALL}
 * @param minLength the shortest match reported in {@link Mode#SMEM}
 */
public record SearchOptions(Mode mode, boolean bothStrands, int maxLocations, int minLength)
    implements Serializable {
  public static final int ALL = Integer.MAX_VALUE;
  public static final SearchOptions DEFAULT = new SearchOptions(Mode.WHOLE, true, 10, 31);

  /** Which parts of a read count as matches. */
  public enum Mode {
    WHOLE,
    SMEM
  }

  public SearchOptions {
    if (maxLocations < 1 || minLength < 1) {
      throw new IllegalArgumentException("max locations and min length must be at least 1");
    }
  }
}
