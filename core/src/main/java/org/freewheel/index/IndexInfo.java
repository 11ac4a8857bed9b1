package org.freewheel.index;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freewheel.base.BinaryOutput;

/** What an index holds, by name and in the order to show it. */
public final class IndexInfo {
  private IndexInfo() {}

  /** The values are numbers, strings, or maps from a reason to its count. */
  public static Map<String, Object> of(Index index) {
    IndexFile.Stamp stamp = IndexFile.describe(index);
    WheelerIndex automaton = index.automaton();
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("format_version", stamp.formatVersion());
    info.put("checksum", stamp.checksum());
    info.put("bytes", stamp.bytes());
    info.put("automaton_bytes", bytes(automaton));
    info.put("states", automaton.states());
    info.put("edges", automaton.edges());
    info.put("string_edges", stringEdges(automaton));
    info.put("epsilon_edges", automaton.epsilonEdges());
    info.putAll(index.info());
    return info;
  }

  private static long stringEdges(WheelerIndex automaton) {
    return automaton.tables().stream()
        .filter(table -> table.labelLength() > 1)
        .mapToLong(EdgeTable::size)
        .sum();
  }

  private static long bytes(WheelerIndex automaton) {
    try {
      BinaryOutput out = new BinaryOutput(OutputStream.nullOutputStream());
      automaton.write(out);
      out.finish();
      return out.bytesWritten();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
