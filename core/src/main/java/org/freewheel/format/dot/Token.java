package org.freewheel.format.dot;

import org.freewheel.automaton.Text;

/** A word of the DOT language and the line on which it starts. */
record Token(Kind kind, String text, long line) {
  private static final int LONGEST_SHOWN = 40;

  /** An identifier is {@code BARE}, {@code QUOTED} or {@code HTML}. Keywords are in lower case. */
  enum Kind {
    BARE,
    QUOTED,
    HTML,
    KEYWORD,
    SYMBOL,
    END
  }

  boolean isIdentifier() {
    return kind == Kind.BARE || kind == Kind.QUOTED || kind == Kind.HTML;
  }

  boolean is(String keywordOrSymbol) {
    return !isIdentifier() && text.equals(keywordOrSymbol);
  }

  String describe() {
    return kind == Kind.END ? "the end of the file" : Text.quote(Text.clip(text, LONGEST_SHOWN));
  }
}
