package org.freewheel.dist;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.freewheel.testing.Cli;

/** A program that runs as a process, apart from any Spark or Hadoop that the machine has. */
final class Command implements AutoCloseable {
  /** Only there to end a hang. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final ProcessBuilder builder = new ProcessBuilder();
  private Process process;
  private Path out;
  private Path err;

  Command(Object... line) {
    builder.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|FREEWHEEL)_.*"));
    with("JAVA_HOME", Build.JDK.getParent()).and(line);
  }

  Command and(Object... arguments) {
    Stream.of(arguments).map(Object::toString).forEach(builder.command()::add);
    return this;
  }

  Command with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  Command start() throws IOException {
    Path logs = Files.createDirectories(Build.TEST_CLASSES.resolveSibling("process-logs"));
    out = Files.createTempFile(logs, "", ".out");
    err = Files.createTempFile(logs, "", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    return this;
  }

  Cli run() throws Exception {
    try (Command running = start()) {
      running.await(() -> !process.isAlive());
      return new Cli(process.exitValue(), Files.readString(out), messages());
    }
  }

  /** What it has written to standard error so far. */
  String messages() throws IOException {
    return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
  }

  /** Waits for a condition, which must hold before the process ends. */
  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
      if (!alive || Instant.now().isAfter(deadline)) {
        throw new AssertionError("gave up on " + builder.command() + "\n" + messages());
      }
      Thread.sleep(100);
    }
  }

  /** Kills it and all that it has started, with no chance to clean up. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
