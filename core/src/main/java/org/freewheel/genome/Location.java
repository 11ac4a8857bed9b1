package org.freewheel.genome;

import org.freewheel.base.Bytes;

/** A reusable record of where a match lies, in the coordinates of the user's input. */
public final class Location {
  /** Stands for a number that the location does not have. */
  public static final long NONE = -1;

  public final Bytes target = new Bytes();
  public long targetLength = NONE;
  public long start = NONE;
  public long end = NONE;

  /** The alternative alleles on the path, comma-separated; empty for none. */
  public final Bytes alleles = new Bytes();

  /** Where the location touches the reference path; empty and {@link #NONE} if it does not. */
  public final Bytes referenceName = new Bytes();

  public long referenceStart = NONE;
  public long referenceEnd = NONE;

  /** Two paths of one strand are the same location exactly when both of their keys are equal. */
  public long startKey;

  public long endKey;

  /** Of several paths for one location, the one with the fewest detours is shown. */
  public int detours;

  /** Makes this the location of nothing. */
  public void clear() {
    target.clear();
    targetLength = NONE;
    start = NONE;
    end = NONE;
    alleles.clear();
    referenceName.clear();
    referenceStart = NONE;
    referenceEnd = NONE;
    startKey = 0;
    endKey = 0;
    detours = 0;
  }
}
