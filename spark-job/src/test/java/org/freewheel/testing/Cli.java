package org.freewheel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Set;
import org.freewheel.cli.Main;

/** The outcome of a command that ran in this JVM. */
public record Cli(int status, String out, String err) {
  private static final Set<String> SPARK_COMMANDS = Set.of("search", "convert", "filter");

  /** Arguments are turned into strings, so paths and numbers can be given as they are. */
  public static Cli run(Object... arguments) {
    String[] args = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    if (args.length > 0 && SPARK_COMMANDS.contains(args[0])) {
      TestSpark.session();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, out, new PrintStream(err, true, UTF_8));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Cli succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Checks the status, and that the last line of the messages is an error with all the words. */
  public Cli fails(int expectedStatus, String... words) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(err).doesNotContain("\tat ");
    assertThat(err.lines().reduce("", (first, second) -> second))
        .startsWith("freewheel: ")
        .contains(words);
    return this;
  }
}
