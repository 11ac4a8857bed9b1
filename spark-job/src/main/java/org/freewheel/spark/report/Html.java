package org.freewheel.spark.report;

import java.util.Arrays;
import java.util.Locale;

/** A page under construction. Markup comes only from templates; every value stays text. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Appends a line: a format string of markup, filled with numbers and escaped text. */
  Html add(String template, Object... values) {
    Object[] safe =
        Arrays.stream(values)
            .map(value -> value instanceof Number ? value : escape(value.toString()))
            .toArray();
    page.append(String.format(Locale.ROOT, template, safe)).append('\n');
    return this;
  }

  Html addStyle(String css) {
    page.append("<style>\n").append(css).append("</style>\n");
    return this;
  }

  @Override
  public String toString() {
    return page.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
