package org.freewheel.genome;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;

/**
 * What went into a genome and what did not. The maps are in the order of their keys.
 *
 * @param totals such as {@code bases} and {@code alleles_indexed}
 * @param allelesSkipped by reason
 * @param linesIgnored by the type of the GFA line
 */
public record BuildCounts(
    Map<String, Long> totals, Map<String, Long> allelesSkipped, Map<String, Long> linesIgnored) {
  public BuildCounts {
    totals = new TreeMap<>(totals);
    totals.putIfAbsent("alleles_indexed", 0L);
    allelesSkipped = new TreeMap<>(allelesSkipped);
    linesIgnored = new TreeMap<>(linesIgnored);
  }

  /** Counts as they stand in a notice: "symbolic 24, breakend 2". */
  static String describe(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getKey() + " " + count.getValue())
        .collect(Collectors.joining(", "));
  }

  void write(BinaryOutput out) throws IOException {
    writeMap(out, totals);
    writeMap(out, allelesSkipped);
    writeMap(out, linesIgnored);
  }

  static BuildCounts read(BinaryInput in) throws IOException {
    return new BuildCounts(readMap(in), readMap(in), readMap(in));
  }

  private static void writeMap(BinaryOutput out, Map<String, Long> counts) throws IOException {
    out.writeInt(counts.size());
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      out.writeString(count.getKey());
      out.writeLong(count.getValue());
    }
  }

  private static Map<String, Long> readMap(BinaryInput in) throws IOException {
    Map<String, Long> counts = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      counts.put(in.readString(), in.readLong());
    }
    return counts;
  }
}
