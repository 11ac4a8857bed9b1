package org.freewheel.format.dot;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.GnfaBuilder;
import org.freewheel.automaton.Text;

/** Gives DOT's nodes, edges and attributes their meaning as an automaton. */
final class DotAutomaton {
  /** The most states, edges and label characters together. */
  static final long MAX_SIZE = 100_000_000;

  private static final Set<String> EPSILON = Set.of("ε", "&epsilon;", "&#949;");

  private final GnfaBuilder builder;
  private final DotLexer lexer;

  /** The states marked initial, each with the line that marks it. */
  private final Map<Integer, Long> initials = new LinkedHashMap<>();

  private long size;

  DotAutomaton(String file, DotLexer lexer) {
    this.builder = new GnfaBuilder(file);
    this.lexer = lexer;
  }

  /** The state of this name. A new one takes the defaults. */
  int state(Token name, Map<String, Token> defaults) {
    int known = builder.states();
    int state = builder.state(name.text());
    if (state == known) {
      grow(1, name.line());
      mark(state, defaults);
    }
    return state;
  }

  void mark(int state, Map<String, Token> attributes) {
    Token shape = attributes.get("shape");
    if (shape != null) {
      builder.setFinal(state, shape.text().equalsIgnoreCase("doublecircle"));
    }
    Token initial = attributes.get("initial");
    if (initial != null && isTrue(initial)) {
      initials.put(state, initial.line());
    } else if (initial != null) {
      initials.remove(state);
    }
  }

  String label(Map<String, Token> attributes, Map<String, Token> defaults) {
    Token label = attributes.getOrDefault("label", defaults.get("label"));
    if (label == null || EPSILON.contains(label.text())) {
      return "";
    }
    if (label.kind() == Token.Kind.HTML && label.text().matches("(?s).*[<&].*")) {
      throw lexer.error(label.line(), "the label has HTML markup; write its text in quotes");
    }
    return label.text();
  }

  void join(IntList sources, IntList targets, String label, long line) {
    long edges = Math.min((long) sources.size() * targets.size(), MAX_SIZE + 1);
    grow(edges * (1 + Text.length(label)), line);
    sources.forEach(source -> targets.forEach(target -> builder.edge(source, target, label)));
  }

  Gnfa build() {
    List<Long> lines = new ArrayList<>(initials.values());
    if (lines.size() > 1) {
      throw lexer.error(
          lines.get(1), "a second state is marked initial; the first is on line " + lines.get(0));
    }
    initials.keySet().forEach(builder::setInitial);
    return builder.build();
  }

  private boolean isTrue(Token value) {
    return switch (value.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0", "" -> false;
      default ->
          throw lexer.error(value.line(), "initial must be true or false, not " + value.describe());
    };
  }

  private void grow(long more, long line) {
    size += more;
    if (size > MAX_SIZE) {
      throw lexer.error(
          line, "the automaton passes the limit of " + MAX_SIZE + " states, edges and characters");
    }
  }
}
