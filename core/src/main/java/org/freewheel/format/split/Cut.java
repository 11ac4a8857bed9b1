package org.freewheel.format.split;

import java.io.Serializable;

/** A place in a file: a byte, and in BGZF how far into the data of the block that starts there. */
public record Cut(long offset, int within) implements Serializable {
  public static final Cut START = new Cut(0, 0);
}
