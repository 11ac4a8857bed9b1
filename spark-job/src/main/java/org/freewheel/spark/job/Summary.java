package org.freewheel.spark.job;

import java.io.IOException;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.freewheel.spark.storage.StagedFolder;

/**
 * What a job did. It holds no times, so the same input always gives the same summary.
 *
 * @param details further fields, such as the index's checksum and the options, in their order
 */
public record Summary(String command, Tally tally, Map<String, Object> details) {
  public void writeTo(StagedFolder folder) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("command", command);
    fields.put("reads", tally.reads());
    fields.put("matched", tally.matched());
    fields.put("unmatched", tally.unmatched());
    fields.put("skipped", tally.skipped());
    fields.putAll(details);
    fields.put("read_lengths", tally.lengths());
    fields.put("coverage_percent", tally.coverage());
    fields.put("hits_by_contig", tally.hitsByContig());
    folder.write("_summary.json", Json.of(fields));
  }

  /** The counts in one line, for people. */
  public String line() {
    return line(tally.matched(), tally.reads(), tally.skipped());
  }

  public static String line(long matched, long reads, Map<String, Long> skipped) {
    StringBuilder line = new StringBuilder();
    Formatter text = new Formatter(line, Locale.ROOT);
    double percent = 100.0 * matched / Math.max(1, reads);
    text.format("%,d of %,d reads matched (%.1f%%)", matched, reads, percent);
    skipped.forEach((reason, count) -> text.format("; %,d skipped (%s)", count, reason));
    return line.toString();
  }
}
