package org.freewheel.spark;

import org.freewheel.base.Progress;

/** Shows a notebook's user what was skipped or assumed, whatever the log level is. */
enum Notices implements Progress {
  STDERR;

  @Override
  public void notice(String message) {
    System.err.println("freewheel: " + message);
  }
}
