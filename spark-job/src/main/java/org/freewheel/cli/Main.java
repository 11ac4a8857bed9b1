package org.freewheel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: chooses the command, and turns its outcome into an exit status. */
@Command(
    name = "submit.sh",
    description = "Exact matching of sequencing reads against genome graphs.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private static final List<Map.Entry<String, Class<? extends Subcommand>>> COMMANDS =
      List.of(
          Map.entry("index", IndexCommand.class),
          Map.entry("search", SearchCommand.class),
          Map.entry("query", QueryCommand.class),
          Map.entry("filter", FilterCommand.class),
          Map.entry("convert", ConvertCommand.class),
          Map.entry("info", InfoCommand.class),
          Map.entry("verify", VerifyCommand.class),
          Map.entry("draw", DrawCommand.class));

  final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    int status = run(args, new FileOutputStream(FileDescriptor.out), err);
    // YARN takes any call of exit for a failure.
    if (status != DONE) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] args, OutputStream out, PrintStream err) {
    Console console = new Console(out, err);
    if (args.length == 0) {
      console.error("give a command, such as search (see submit.sh --help)");
      return BAD_USAGE;
    }
    CommandLine commandLine = new CommandLine(new Main(console));
    commandsFor(args[0])
        .forEach(entry -> commandLine.addSubcommand(entry.getKey(), entry.getValue()));
    return commandLine
        .setOut(new PrintWriter(out, true, UTF_8))
        .setErr(new PrintWriter(err, true, UTF_8))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((problem, given) -> reportUsage(problem, console))
        .execute(args);
  }

  /** Only the command that was asked for, if any: the others cost time, and some load Spark. */
  private static List<Map.Entry<String, Class<? extends Subcommand>>> commandsFor(String word) {
    for (Map.Entry<String, Class<? extends Subcommand>> command : COMMANDS) {
      if (command.getKey().equals(word)) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int reportUsage(ParameterException problem, Console console) {
    String message = String.valueOf(problem.getMessage()).replaceFirst("^Error: ", "");
    if (problem instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      message += "; did you mean " + unknown.getSuggestions().get(0) + "?";
    }
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    console.error(message + " (see " + command + " --help)");
    return BAD_USAGE;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Freewheel " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
