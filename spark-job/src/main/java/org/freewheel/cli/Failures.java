package org.freewheel.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freewheel.base.BadInputException;

/** Says in one line why a command failed. */
final class Failures {
  /** Spark passes on only the text of an executor's exception that it cannot serialize. */
  private static final Pattern QUOTED =
      Pattern.compile(Pattern.quote(BadInputException.class.getName()) + ": (.*)");

  /** Parquet's own errors name no file, but the one that Spark wraps them in does. */
  private static final Pattern UNREADABLE =
      Pattern.compile("Encountered error while reading file (\\S+?)\\.?(\\s|$)");

  private Failures() {}

  static String describe(Throwable failure) {
    List<Throwable> chain = chain(failure);
    for (Throwable link : chain) {
      if (link instanceof BadInputException) {
        return String.valueOf(link.getMessage());
      }
    }
    Matcher quoted = QUOTED.matcher(String.valueOf(failure.getMessage()));
    if (quoted.find()) {
      return quoted.group(1);
    }
    Throwable root = chain.get(chain.size() - 1);
    if (root instanceof OutOfMemoryError) {
      return "out of memory, with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MiB here; give more with --driver-memory before the command"
          + " (on a cluster, see also --executor-memory)";
    }
    if (root instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    for (Throwable link : chain) {
      Matcher file = UNREADABLE.matcher(String.valueOf(link.getMessage()));
      if (file.find()) {
        return file.group(1) + ": cannot be read: " + firstLine(String.valueOf(root.getMessage()));
      }
    }
    if (root instanceof IOException && root.getMessage() != null) {
      return firstLine(root.getMessage());
    }
    return firstLine(root.toString()) + " (set FREEWHEEL_LOG=warn for details)";
  }

  /** Whether the reader of standard output has had enough, as {@code head} does. */
  static boolean isBrokenPipe(Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause instanceof IOException && "Broken pipe".equals(cause.getMessage());
  }

  private static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
      chain.add(link);
    }
    return chain;
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
