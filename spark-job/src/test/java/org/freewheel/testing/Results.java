package org.freewheel.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Reads a result folder, given as a local path or a URI. */
public final class Results {
  private static final Configuration HADOOP = new Configuration();

  private Results() {}

  public static JsonObject summary(Object folder) throws IOException {
    return JsonParser.parseString(text(new Path(folder + "/_summary.json"))).getAsJsonObject();
  }

  /** The lines of all parts in order. Of the header lines of TSV, only the first is kept. */
  public static List<String> lines(Object folder) throws IOException {
    Path parts = new Path(folder + "/part-*");
    List<String> lines = new ArrayList<>();
    for (FileStatus part : parts.getFileSystem(HADOOP).globStatus(parts)) {
      boolean repeatsHeader = part.getPath().getName().endsWith(".tsv") && !lines.isEmpty();
      text(part.getPath()).lines().skip(repeatsHeader ? 1 : 0).forEach(lines::add);
    }
    return lines;
  }

  private static String text(Path file) throws IOException {
    try (InputStream in = file.getFileSystem(HADOOP).open(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
