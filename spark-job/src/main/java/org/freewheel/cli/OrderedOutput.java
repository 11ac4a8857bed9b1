package org.freewheel.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.freewheel.base.Bytes;

/** A stream that threads write numbered chunks to, in the order of their numbers. */
final class OrderedOutput {
  private final OutputStream out;
  private long current;
  private boolean abandoned;

  OrderedOutput(OutputStream out) {
    this.out = out;
  }

  /** Waits until all earlier chunks have ended, then writes the text and clears it. */
  synchronized void write(long chunk, Bytes text) throws IOException {
    while (chunk != current && !abandoned) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
    }
    if (!abandoned) {
      out.write(text.array(), 0, text.length());
    }
    text.clear();
  }

  /** Ends the chunk that was last written to. */
  synchronized void endChunk() {
    current++;
    notifyAll();
  }

  /** For a thread that has failed: nobody waits for its chunk, and nothing more is written. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  synchronized boolean isAbandoned() {
    return abandoned;
  }
}
