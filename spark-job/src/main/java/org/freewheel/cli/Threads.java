package org.freewheel.cli;

import picocli.CommandLine.Option;

/** How many cores a command without Spark uses. */
final class Threads {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Numbers.Positive.class,
      description = "Threads to use (default: one for each core).")
  int count = Runtime.getRuntime().availableProcessors();
}
