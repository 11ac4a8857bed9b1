package org.freewheel.base;

/** Hears how long work is going. Methods may be called from several threads. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** Ends the previous stage and starts one of {@code total} units, or -1 if that is unknown. */
  default void stage(String name, long total) {}

  default void advance(long units) {}

  /** One line that the user should see although the work goes on. */
  default void notice(String message) {}
}
