package org.freewheel.spark.reads;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator over items that are made one at a time. */
abstract class Pull<T> implements Iterator<T> {
  private @Nullable T ahead;
  private boolean done;

  /** The next item, or null at the end. */
  abstract @Nullable T pull();

  @Override
  public final boolean hasNext() {
    if (ahead == null && !done) {
      ahead = pull();
      done = ahead == null;
    }
    return !done;
  }

  @Override
  public final T next() {
    T item = hasNext() ? ahead : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    return item;
  }
}
