package org.freewheel.draw;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.freewheel.base.BadInputException;

/** Renders DOT with Graphviz's {@code dot}, found on the PATH. */
public final class Graphviz {
  private static final int TIMEOUT_SECONDS = 120;
  private static final String ADVICE = "; an output that ends in .dot needs no Graphviz";

  private Graphviz() {}

  /** The format is one that {@code dot -T} takes. */
  public static byte[] render(String dot, String format) throws IOException {
    // Through files, so that a full pipe cannot block either side.
    Path folder = Files.createTempDirectory("freewheel-draw");
    Path source = folder.resolve("source");
    Path picture = folder.resolve("picture");
    Path messages = folder.resolve("messages");
    try {
      Files.writeString(source, dot);
      ProcessBuilder command =
          new ProcessBuilder("dot", "-T" + format)
              .redirectInput(source.toFile())
              .redirectOutput(picture.toFile())
              .redirectError(messages.toFile());
      if (run(command) != 0) {
        throw new IOException(
            "Graphviz failed: " + new String(Files.readAllBytes(messages), StandardCharsets.UTF_8));
      }
      return Files.readAllBytes(picture);
    } finally {
      for (Path path : new Path[] {source, picture, messages, folder}) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static int run(ProcessBuilder command) throws IOException {
    Process process = start(command);
    try {
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("Graphviz took more than " + TIMEOUT_SECONDS + " s" + ADVICE);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for Graphviz");
    } finally {
      process.destroyForcibly();
    }
  }

  private static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException e) {
      throw new BadInputException("cannot run Graphviz's dot; install Graphviz" + ADVICE, e);
    }
  }
}
