package org.freewheel.automaton;

import java.util.regex.Pattern;

/** Labels and state names: their order, and how messages show them. */
public final class Text {
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_.]+");

  private Text() {}

  /** The paper's order on strings: by code point, from the last one backwards. */
  public static int compareColex(String left, String right) {
    int i = left.length();
    int j = right.length();
    while (i > 0 && j > 0) {
      int letter = left.codePointBefore(i);
      if (letter != right.codePointBefore(j)) {
        return Integer.compare(letter, right.codePointBefore(j));
      }
      i -= Character.charCount(letter);
      j -= Character.charCount(letter);
    }
    return Integer.compare(i, j);
  }

  public static int length(String label) {
    return label.codePointCount(0, label.length());
  }

  /** The text, or its first characters and an ellipsis. */
  public static String clip(String text, int characters) {
    return length(text) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters)) + "…";
  }

  /** A name as it stands, or quoted if it could be taken for anything else. */
  public static String name(String name) {
    return PLAIN_NAME.matcher(name).matches() ? name : quote(name);
  }

  /** The text in quotes, on one line and free of control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (Character.isISOControl(letter)) {
        quoted.append("\\u%04x".formatted((int) letter));
      } else {
        quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return quoted.append('"').toString();
  }
}
