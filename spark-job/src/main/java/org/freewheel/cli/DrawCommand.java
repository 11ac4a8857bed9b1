package org.freewheel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.freewheel.draw.Drawing;
import org.freewheel.draw.Graphviz;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture of a small automaton. */
@Command(
    description =
        "Draw an automaton of at most "
            + Drawing.MAX_STATES
            + " states and "
            + Drawing.MAX_EDGES
            + " edges.")
final class DrawCommand extends Subcommand {
  private static final Set<String> RENDERED = Set.of("svg", "png", "pdf");

  @Mixin private SourceOptions source;

  @Option(names = "--pattern", paramLabel = "P", description = "Highlight this pattern's interval.")
  private @Nullable String pattern;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The picture: .svg, .png or .pdf through Graphviz, else DOT.")
  private String output;

  @Option(names = "--overwrite", description = "Replace an existing picture.")
  private boolean overwrite;

  @Override
  int run(Console console) throws IOException {
    Storage storage = Storage.standalone();
    storage.checkOutputFile(output, overwrite, source.paths());
    String dot = Drawing.dot(source.index(storage, console), source.paths().get(0), pattern);
    String ending = output.substring(output.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    byte[] picture = RENDERED.contains(ending) ? Graphviz.render(dot, ending) : dot.getBytes(UTF_8);
    storage.write(output, out -> out.write(picture));
    return Main.DONE;
  }
}
