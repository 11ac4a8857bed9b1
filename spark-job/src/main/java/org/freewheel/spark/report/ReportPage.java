package org.freewheel.spark.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.freewheel.format.AlignedRead;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.job.Tally;

/** A summary as one web page, with no script and no link to anything outside it. */
final class ReportPage {
  private static final int MOST_CONTIGS = 30;
  private static final Map<String, String> REASONS =
      Map.of(
          AlignedRead.SECONDARY, "Another alignment of a read that has a primary record",
          AlignedRead.SUPPLEMENTARY, "Another part of a read that has a primary record",
          AlignedRead.NO_SEQUENCE, "The record has no bases");

  private final Summary summary;
  private final Tally tally;
  private final Html html = new Html();

  ReportPage(Summary summary) {
    this.summary = summary;
    tally = summary.tally();
  }

  String html(String sample) throws IOException {
    html.add("<!doctype html><html lang=en><meta charset=utf-8>")
        .add("<meta name=viewport content=\"width=device-width, initial-scale=1\">")
        .add("<title>%s: Freewheel %s</title>", sample, summary.command())
        .addStyle(style())
        .add("<p class=brand>Freewheel %s</p><h1>%s</h1>", summary.command(), sample);
    totals();
    if (tally.reads() > 0) {
      histograms();
    }
    contigs();
    skipped();
    html.add("<h2>Details</h2><table>");
    summary.details().forEach(this::detail);
    return html.add("</table></html>").toString();
  }

  private static String style() throws IOException {
    try (InputStream css = ReportPage.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private void totals() {
    html.add("<div class=totals><div><b>%,d</b>reads</div>", tally.reads());
    share(tally.matched(), "matched");
    share(tally.unmatched(), "unmatched");
    if (summary.details().get("kept") instanceof Long kept) {
      share(kept, "kept");
    }
    html.add("<div><b>%,d</b>records skipped</div></div>", sum(tally.skipped().values()));
  }

  private void share(long count, String label) {
    double percent = 100.0 * count / Math.max(1, tally.reads());
    html.add("<div><b>%,d</b>%s, %.2f%%</div>", count, label, percent);
  }

  private void histograms() {
    html.add("<div class=plots><section><h2>Coverage</h2>");
    new Histogram(tally.coverage(), 0, 100).draw(html, "percent of the read in exact matches");
    html.add("</section><section><h2>Read length</h2>");
    SortedMap<Integer, Long> lengths = tally.lengths();
    new Histogram(lengths, lengths.firstKey(), lengths.lastKey()).draw(html, "length in bases");
    html.add("</section></div>");
  }

  private void contigs() {
    List<Map.Entry<String, Long>> hits =
        tally.hitsByContig().entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .toList();
    html.add("<h2>Hits by contig</h2>");
    if (hits.isEmpty()) {
      html.add("<p>No hit lies on a contig or a reference path.</p>");
      return;
    }
    html.add("<table>");
    for (Map.Entry<String, Long> contig : hits.subList(0, Math.min(MOST_CONTIGS, hits.size()))) {
      html.add(
          "<tr><td>%s<td class=count>%,d<td class=bar><i style=\"width:%.1f%%\"></i>",
          contig.getKey(), contig.getValue(), 100.0 * contig.getValue() / hits.get(0).getValue());
    }
    if (hits.size() > MOST_CONTIGS) {
      html.add(
          "<tr><td><em>%,d more, in _summary.json</em><td class=count>%,d<td>",
          hits.size() - MOST_CONTIGS,
          sum(hits.stream().skip(MOST_CONTIGS).map(Map.Entry::getValue).toList()));
    }
    html.add("</table>");
  }

  private void skipped() {
    html.add("<h2>Skipped records</h2>");
    if (tally.skipped().isEmpty()) {
      html.add("<p>None.</p>");
      return;
    }
    html.add("<table>");
    for (Map.Entry<String, Long> reason : tally.skipped().entrySet()) {
      html.add(
          "<tr><td>%s<td class=count>%,d<td>%s",
          reason.getKey(), reason.getValue(), REASONS.getOrDefault(reason.getKey(), ""));
    }
    html.add("</table>");
  }

  private void detail(String name, Object value) {
    if (value instanceof Map<?, ?> parts) {
      parts.forEach((part, inner) -> detail(name + ": " + part, inner));
    } else if (value instanceof Long count) {
      html.add("<tr><td>%s<td>%,d", name.replace('_', ' '), count);
    } else {
      html.add("<tr><td>%s<td>%s", name.replace('_', ' '), String.valueOf(value));
    }
  }

  private static long sum(Collection<Long> counts) {
    return counts.stream().mapToLong(Long::longValue).sum();
  }
}
