package org.freewheel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.freewheel.base.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Results on standard output; messages and progress on standard error. Progress is a bar on a
 * terminal, and a line now and then in a log. Short work shows none.
 */
final class Console implements Progress, AutoCloseable {
  private static final long BAR_AFTER = Duration.ofSeconds(1).toNanos();
  private static final long LINE_EVERY = Duration.ofSeconds(15).toNanos();
  private static final int BAR_WIDTH = 79;
  private static final String ERASE_LINE = "\r\033[K";

  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier nanoTime;

  private String stage = "";
  private long total;
  private long done;
  private long lastShown;
  private @Nullable ProgressBar bar;

  Console(OutputStream out, PrintStream err) {
    // Java cannot tell whether standard error is a terminal, so submit.sh says so.
    this(out, err, "bar".equals(System.getenv("FREEWHEEL_PROGRESS")), System::nanoTime);
  }

  Console(OutputStream out, PrintStream err, boolean terminal, LongSupplier nanoTime) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    this.nanoTime = nanoTime;
    this.lastShown = nanoTime.getAsLong();
  }

  /** Standard output, without a buffer. */
  OutputStream out() {
    return out;
  }

  /** Writes results to standard output. */
  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  @Override
  public synchronized void stage(String name, long total) {
    endBar();
    this.stage = name;
    this.total = total;
    this.done = 0;
    advance(0);
  }

  @Override
  public synchronized void advance(long units) {
    done += units;
    long now = nanoTime.getAsLong();
    if (bar != null) {
      bar.stepTo(done);
    } else if (terminal && now - lastShown > BAR_AFTER) {
      bar = startBar();
    } else if (now - lastShown > LINE_EVERY && done != total) {
      err.println(stage + amountDone());
      lastShown = now;
    }
  }

  private String amountDone() {
    if (done == 0) {
      return "...";
    }
    return ": " + (total > 0 ? 100 * done / total + "%" : String.valueOf(done));
  }

  private ProgressBar startBar() {
    return new ProgressBarBuilder()
        .setTaskName(stage)
        .setInitialMax(total)
        .startsFrom(done, Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(line -> err.print("\r" + line), BAR_WIDTH))
        .build();
  }

  private void endBar() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.print(ERASE_LINE);
    }
  }

  @Override
  public synchronized void notice(String message) {
    endBar();
    // Messages quote users' files, whose bytes must not break the line or steer the terminal.
    err.println(message.replaceAll("\\p{Cc}", " "));
  }

  void error(String message) {
    notice("freewheel: " + message);
  }

  void failure(Throwable failure) {
    if (!Failures.isBrokenPipe(failure)) {
      error(Failures.describe(failure));
    }
    if (System.getenv("FREEWHEEL_LOG") != null) {
      failure.printStackTrace(err);
    }
  }

  @Override
  public synchronized void close() {
    endBar();
  }
}
