package org.freewheel.genome;

import java.util.ArrayList;
import java.util.List;
import org.freewheel.base.Progress;

/** Keeps what a build announces. */
record Notices(List<String> lines) implements Progress {
  Notices() {
    this(new ArrayList<>());
  }

  @Override
  public void notice(String message) {
    lines.add(message);
  }
}
