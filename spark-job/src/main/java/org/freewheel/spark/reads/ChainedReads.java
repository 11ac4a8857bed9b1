package org.freewheel.spark.reads;

import java.util.Iterator;
import java.util.function.Function;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;
import org.jspecify.annotations.Nullable;

/** The reads of several sources in turn, with one open at a time. */
final class ChainedReads<T> implements ReadReader {
  private final Iterator<T> sources;
  private final Function<T, ReadReader> opener;
  private @Nullable ReadReader current;

  ChainedReads(Iterator<T> sources, Function<T, ReadReader> opener) {
    this.sources = sources;
    this.opener = opener;
  }

  @Override
  public boolean next(Read read) {
    while (current == null || !current.next(read)) {
      close();
      if (!sources.hasNext()) {
        return false;
      }
      current = opener.apply(sources.next());
    }
    return true;
  }

  @Override
  public void close() {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
