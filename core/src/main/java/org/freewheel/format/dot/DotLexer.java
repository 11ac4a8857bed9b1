package org.freewheel.format.dot;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.format.Content;
import org.freewheel.format.LineReader;
import org.freewheel.format.dot.Token.Kind;

/** Cuts DOT text into tokens, dropping white space and comments. Lines may be of any length. */
final class DotLexer {
  static final int MAX_IDENTIFIER_BYTES = 1 << 24;

  private static final int END = -1;
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final Content content;
  private final byte[] buffer = new byte[1 << 16];
  private final Bytes text = new Bytes();
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private int position;
  private int limit;
  private long line = 1;
  private long tokenLine;

  DotLexer(Content content) {
    this.content = content;
  }

  Token next() {
    skipBlanks();
    tokenLine = line;
    text.clear();
    int first = take();
    return switch (first) {
      case END -> token(Kind.END);
      case '"' -> quoted();
      case '<' -> html();
      case '{', '}', '[', ']', '=', ';', ',', ':' -> symbol(first);
      case '-' -> peek() == '>' || peek() == '-' ? edgeOperator() : bare(first);
      default -> bare(first);
    };
  }

  BadInputException error(long errorLine, String cause) {
    return new BadInputException(content.name() + ", line " + errorLine + ": " + cause);
  }

  private Token symbol(int letter) {
    append(letter);
    return token(Kind.SYMBOL);
  }

  private Token edgeOperator() {
    append('-');
    return symbol(take());
  }

  private Token bare(int first) {
    if (!isBare(first == '-' ? peek() : first)) {
      throw error(line, "unexpected " + LineReader.describe((byte) first));
    }
    append(first);
    while (isBare(peek())) {
      append(take());
    }
    Token token = token(Kind.BARE);
    if (token.text().chars().anyMatch(DotLexer::isTypographic)) {
      throw error(line, token.describe() + " has a typographic quote or space; use a plain one");
    }
    String folded = token.text().toLowerCase(Locale.ROOT);
    return KEYWORDS.contains(folded) ? new Token(Kind.KEYWORD, folded, tokenLine) : token;
  }

  private static boolean isBare(int letter) {
    return letter >= 0x80 || letter == '_' || letter == '.' || Character.isLetterOrDigit(letter);
  }

  /** Graphviz would make these part of a name, which the writer hardly meant. */
  private static boolean isTypographic(int letter) {
    return Character.isSpaceChar(letter) || letter == '“' || letter == '”';
  }

  /** One string, or several joined by plus signs. */
  private Token quoted() {
    appendQuoted();
    for (skipBlanks(); peek() == '+'; skipBlanks()) {
      take();
      skipBlanks();
      if (take() != '"') {
        throw error(line, "expected a quoted string after '+'");
      }
      appendQuoted();
    }
    return token(Kind.QUOTED);
  }

  private void appendQuoted() {
    for (int letter = takeInside("string"); letter != '"'; letter = takeInside("string")) {
      if (letter != '\\') {
        append(letter);
        continue;
      }
      int escaped = takeInside("string");
      if (escaped != '\n') {
        if (escaped != '"' && escaped != '\\') {
          append('\\');
        }
        append(escaped);
      }
    }
  }

  private Token html() {
    int depth = 1;
    while (true) {
      int letter = takeInside("HTML string");
      depth += letter == '<' ? 1 : letter == '>' ? -1 : 0;
      if (depth == 0) {
        return token(Kind.HTML);
      }
      append(letter);
    }
  }

  private void skipBlanks() {
    while (true) {
      int letter = peek();
      if (letter == '#') {
        skipLine();
      } else if (letter == '/') {
        skipComment();
      } else if (letter == ' ' || (letter >= '\t' && letter <= '\r')) {
        take();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    take();
    if (peek() == '/') {
      skipLine();
      return;
    }
    long start = line;
    if (take() != '*') {
      throw error(start, "unexpected '/'");
    }
    for (int letter = take(); letter != '*' || peek() != '/'; letter = take()) {
      if (letter == END) {
        throw error(start, "the comment is never closed");
      }
    }
    take();
  }

  private void skipLine() {
    int letter;
    do {
      letter = take();
    } while (letter != '\n' && letter != END);
  }

  private int takeInside(String what) {
    if (peek() == END) {
      throw error(tokenLine, "the " + what + " is never closed");
    }
    return take();
  }

  /** The next byte, with every kind of line end as one line feed. */
  private int take() {
    int letter = peek();
    if (letter == END) {
      return END;
    }
    position++;
    if (letter == '\r' && peek() == '\n') {
      position++;
    }
    if (letter == '\r' || letter == '\n') {
      line++;
      return '\n';
    }
    return letter;
  }

  private int peek() {
    while (position == limit) {
      position = 0;
      limit = content.read(buffer, 0, buffer.length);
    }
    return limit < 0 ? END : buffer[position] & 0xFF;
  }

  private void append(int letter) {
    if (text.length() == MAX_IDENTIFIER_BYTES) {
      throw error(tokenLine, "a name or label is longer than the limit of 16 MiB");
    }
    text.appendByte(letter);
  }

  private Token token(Kind kind) {
    try {
      String decoded = utf8.decode(ByteBuffer.wrap(text.array(), 0, text.length())).toString();
      return new Token(kind, decoded, tokenLine);
    } catch (CharacterCodingException e) {
      throw error(tokenLine, "the text is not UTF-8; save the file in that encoding");
    }
  }
}
