package org.freewheel.cli;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.freewheel.index.IndexFile;
import org.freewheel.index.IndexInfo;
import org.freewheel.spark.job.Json;
import org.freewheel.spark.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows what an index holds. */
@Command(description = "Show what an index holds.")
final class InfoCommand extends Subcommand {
  @Option(names = "--index", required = true, paramLabel = "FILE", description = "An index file.")
  private String file;

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Override
  int run(Console console) throws IOException {
    Map<String, Object> info =
        IndexInfo.of(IndexFile.load(Storage.standalone().input(file)).index());
    console.print(json ? Json.of(info) : table(info));
    return Main.DONE;
  }

  private static String table(Map<String, Object> info) {
    int width = info.keySet().stream().mapToInt(String::length).max().orElse(1);
    StringBuilder table = new StringBuilder();
    info.forEach(
        (name, value) ->
            table.append(name + " ".repeat(width + 2 - name.length()) + text(value) + "\n"));
    return table.toString();
  }

  private static String text(Object value) {
    if (!(value instanceof Map<?, ?> counts)) {
      return value.toString();
    }
    return counts.isEmpty()
        ? "none"
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
  }
}
