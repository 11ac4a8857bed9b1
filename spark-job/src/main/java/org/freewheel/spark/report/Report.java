package org.freewheel.spark.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freewheel.spark.job.Json;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.job.Tally;
import org.freewheel.spark.storage.StagedFolder;

/** Writes a summary as a web page and as custom content for MultiQC. */
public final class Report {
  private Report() {}

  /** The last part of {@code output}, the folder as the user gave it, names the sample. */
  public static void write(Summary summary, StagedFolder folder, String output) throws IOException {
    String sample = output.replaceFirst("/+$", "").replaceFirst("(?s).*/", "");
    folder.write("_report.html", new ReportPage(summary).html(sample));
    folder.write("_freewheel_mqc.json", multiQc(summary, sample));
  }

  static String multiQc(Summary summary, String sample) {
    Tally tally = summary.tally();
    Map<String, Object> counts = new LinkedHashMap<>();
    counts.put("Matched", tally.matched());
    counts.put("Unmatched", tally.unmatched());
    tally.skipped().forEach((reason, count) -> counts.put("Skipped: " + reason, count));

    String id = "freewheel_" + summary.command();
    Map<String, Object> plot = new LinkedHashMap<>();
    plot.put("id", id + "_reads");
    plot.put("title", "Freewheel: reads matched");
    plot.put("ylab", "Reads");

    Map<String, Object> section = new LinkedHashMap<>();
    section.put("id", id);
    section.put("section_name", "Freewheel " + summary.command());
    section.put("description", "Reads with and without exact matches in the genome graph.");
    section.put("plot_type", "bargraph");
    section.put("pconfig", plot);
    // MultiQC puts the sample's name into its page as it is.
    section.put("data", Map.of(sample.replaceAll("[^\\p{L}\\p{N} ._+=-]", "_"), counts));
    return Json.of(section);
  }
}
