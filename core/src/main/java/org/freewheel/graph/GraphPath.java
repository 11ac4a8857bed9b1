package org.freewheel.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A reusable path from a base of its first node to a base of its last, both included. */
public final class GraphPath {
  public final IntArrayList nodes = new IntArrayList();
  public long firstBase;
  public long lastBase;
}
