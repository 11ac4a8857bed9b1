package org.freewheel.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command. Whatever it throws reaches the user as one line. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  /** Does the work, and returns {@link Main#DONE} or {@link Main#FAILED}. */
  abstract int run(Console console) throws IOException;

  /** The exception to throw for options that make no sense together. */
  final ParameterException badUsage(String message) {
    return usage().error(message);
  }

  final Usage usage() {
    return new Usage(spec.commandLine());
  }

  @Override
  public final Integer call() {
    try (Console console = main.console) {
      return run(console);
    } catch (ParameterException e) {
      throw e;
    } catch (Exception | OutOfMemoryError e) {
      // Not only IOException: Spark throws checked exceptions without declaring them.
      main.console.failure(e);
      return Main.FAILED;
    }
  }
}
