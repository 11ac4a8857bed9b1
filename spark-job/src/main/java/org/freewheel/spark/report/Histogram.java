package org.freewheel.spark.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;

/** Counts in bins of one round width, drawn as bars. */
final class Histogram {
  private static final int MOST_BINS = 26;
  private static final int MOST_LABELS = 7;

  private final int first;
  private final int last;
  private final int width;
  private final long[] bins;

  /** Every key of the counts lies from {@code least} to {@code most}. */
  Histogram(SortedMap<Integer, Long> counts, int least, int most) {
    width = roundWidth(least, most);
    first = least / width * width;
    last = most;
    bins = new long[(most - first) / width + 1];
    counts.forEach((value, count) -> bins[(value - first) / width] += count);
  }

  private static int roundWidth(int least, int most) {
    for (int unit = 1; ; unit *= 10) {
      for (int width : new int[] {unit, 2 * unit, 5 * unit}) {
        if (most / width - least / width < MOST_BINS) {
          return width;
        }
      }
    }
  }

  /** Draws the bars, and the same numbers as a table that can be unfolded. */
  void draw(Html html, String quantity) {
    long highest = Math.max(1, Arrays.stream(bins).max().orElseThrow());
    int labelStep = (bins.length + MOST_LABELS - 1) / MOST_LABELS;
    labelStep = labelStep > 2 ? 5 : labelStep;
    html.add("<p class=scale>%,d reads</p>", highest);
    html.add("<div class=bars role=img aria-label=\"Reads by %s\">", quantity);
    for (int bin = 0; bin < bins.length; bin++) {
      html.add("<div title=\"%s: %,d reads\">", range(bin), bins[bin]);
      if (bins[bin] > 0) {
        html.add("<i style=\"height:%.1f%%\"></i>", 100.0 * bins[bin] / highest);
      }
      if (bin % labelStep == 0) {
        html.add("<span>%,d</span>", first + bin * width);
      }
      html.add("</div>");
    }
    html.add("</div><p class=axis>%s</p>", quantity);
    html.add("<details><summary>Numbers</summary><table>");
    for (int bin = 0; bin < bins.length; bin++) {
      if (bins[bin] > 0) {
        html.add("<tr><td>%s<td class=count>%,d", range(bin), bins[bin]);
      }
    }
    html.add("</table></details>");
  }

  private String range(int bin) {
    int from = first + bin * width;
    int to = Math.min(last, from + width - 1);
    return from == to
        ? String.format(Locale.ROOT, "%,d", from)
        : String.format(Locale.ROOT, "%,d to %,d", from, to);
  }
}
