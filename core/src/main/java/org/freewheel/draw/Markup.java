package org.freewheel.draw;

import java.util.StringJoiner;
import org.freewheel.automaton.Text;

/** Writes users' text into DOT so that Graphviz shows it and never interprets it. */
final class Markup {
  private static final int LONGEST = 200;
  private static final int CONTROL_PICTURES = 0x2400;

  private Markup() {}

  /** A quoted string, of one line for each text. */
  static String quoted(String... lines) {
    StringJoiner joined = new StringJoiner("\\n", "\"", "\"");
    for (String line : lines) {
      // Graphviz expands entities here too, but leaves a lone ampersand alone.
      joined.add(plain(shorten(line)).replace("\"", "\\\"").replaceAll("&(?=[#\\w]+;)", "&amp;"));
    }
    return joined.toString();
  }

  /** Text for an HTML-like label. */
  static String html(String text) {
    return plain(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  static String shorten(String text) {
    return Text.clip(text, LONGEST);
  }

  private static String plain(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().map(Markup::visible).forEach(visible::appendCodePoint);
    return visible.toString().replace("\\", "\\\\");
  }

  /** XML forbids most control characters and the last two of the basic plane. */
  private static int visible(int letter) {
    if (letter < ' ') {
      return CONTROL_PICTURES + letter;
    }
    return Character.isISOControl(letter) || letter == 0xFFFE || letter == 0xFFFF ? 0xFFFD : letter;
  }
}
