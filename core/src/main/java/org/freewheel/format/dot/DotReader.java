package org.freewheel.format.dot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.format.Content;
import org.freewheel.format.FileFormat;
import org.jspecify.annotations.Nullable;

/**
 * Parses the DOT grammar in one pass, keeping no syntax tree. What the statements mean for an
 * automaton is left to {@link DotAutomaton}.
 */
public final class DotReader {
  private static final int MAX_NESTING = 100;

  /** The graph or a subgraph. Defaults hold for what is created in it later. */
  private static final class Scope {
    private final @Nullable Scope parent;
    private final int depth;
    private final Map<String, Token> nodeDefaults = new HashMap<>();
    private final Map<String, Token> edgeDefaults = new HashMap<>();
    private final Map<String, Scope> subgraphs = new HashMap<>();
    private final IntCollection states = new IntLinkedOpenHashSet();

    Scope(@Nullable Scope parent) {
      this.parent = parent;
      depth = parent == null ? 0 : parent.depth + 1;
      if (parent != null) {
        nodeDefaults.putAll(parent.nodeDefaults);
        edgeDefaults.putAll(parent.edgeDefaults);
      }
    }

    void include(int state) {
      if (parent != null && states.add(state)) {
        parent.include(state);
      }
    }
  }

  private final DotLexer lexer;
  private final DotAutomaton automaton;
  private Token next;

  private DotReader(Content content) {
    lexer = new DotLexer(content);
    automaton = new DotAutomaton(content.name(), lexer);
    next = lexer.next();
  }

  public static Gnfa read(Input input) {
    try (Content content = Content.open(input, FileFormat.DOT)) {
      return new DotReader(content).graph();
    }
  }

  private Gnfa graph() {
    accept("strict");
    if (next.is("graph")) {
      throw lexer.error(next.line(), "the graph is undirected; an automaton is a digraph");
    }
    expect("digraph");
    if (next.isIdentifier()) {
      take();
    }
    body(new Scope(null));
    if (next.kind() != Token.Kind.END) {
      throw unexpected("the end of the file after the graph");
    }
    return automaton.build();
  }

  private void body(Scope scope) {
    expect("{");
    while (!accept("}")) {
      if (!accept(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    if (accept("node")) {
      scope.nodeDefaults.putAll(requiredAttributes());
    } else if (accept("edge")) {
      scope.edgeDefaults.putAll(requiredAttributes());
    } else if (accept("graph")) {
      requiredAttributes();
    } else if (startsSubgraph()) {
      edges(subgraph(scope), scope);
    } else {
      nodeStatement(identifier("a statement or '}'"), scope);
    }
  }

  private void nodeStatement(Token first, Scope scope) {
    if (accept("=")) {
      identifier("a value");
      return;
    }
    IntList states = nodes(first, scope);
    if (next.is("->") || next.is("--")) {
      edges(states, scope);
    } else {
      Map<String, Token> attributes = attributes();
      states.forEach(state -> automaton.mark(state, attributes));
    }
  }

  /** A chain of any length, in which each link joins all states on its left to all on its right. */
  private void edges(IntList first, Scope scope) {
    long line = next.line();
    List<IntList> chain = new ArrayList<>(List.of(first));
    while (accept("->")) {
      chain.add(startsSubgraph() ? subgraph(scope) : nodes(identifier("a state"), scope));
    }
    if (next.is("--")) {
      throw lexer.error(next.line(), "the edge is undirected; write ->");
    }
    String label = automaton.label(attributes(), scope.edgeDefaults);
    for (int link = 1; link < chain.size(); link++) {
      automaton.join(chain.get(link - 1), chain.get(link), label, line);
    }
  }

  private boolean startsSubgraph() {
    return next.is("subgraph") || next.is("{");
  }

  private IntList subgraph(Scope parent) {
    if (parent.depth == MAX_NESTING) {
      throw lexer.error(next.line(), "subgraphs are nested more than " + MAX_NESTING + " deep");
    }
    Scope scope =
        accept("subgraph") && next.isIdentifier()
            ? parent.subgraphs.computeIfAbsent(take().text(), name -> new Scope(parent))
            : new Scope(parent);
    body(scope);
    return new IntArrayList(scope.states);
  }

  private IntList nodes(Token first, Scope scope) {
    IntList states = IntArrayList.of(node(first, scope));
    while (accept(",")) {
      states.add(node(identifier("a state"), scope));
    }
    return states;
  }

  private int node(Token name, Scope scope) {
    while (accept(":")) {
      identifier("a port");
    }
    int state = automaton.state(name, scope.nodeDefaults);
    scope.include(state);
    return state;
  }

  private Map<String, Token> requiredAttributes() {
    if (!next.is("[")) {
      throw unexpected("'['");
    }
    return attributes();
  }

  private Map<String, Token> attributes() {
    Map<String, Token> attributes = new HashMap<>();
    while (accept("[")) {
      while (!accept("]")) {
        String key = identifier("an attribute or ']'").text();
        expect("=");
        attributes.put(key, identifier("a value"));
        if (next.is(",") || next.is(";")) {
          take();
        }
      }
    }
    return attributes;
  }

  private Token identifier(String expected) {
    if (!next.isIdentifier()) {
      throw unexpected(expected);
    }
    return take();
  }

  private void expect(String keywordOrSymbol) {
    if (!accept(keywordOrSymbol)) {
      throw unexpected("'" + keywordOrSymbol + "'");
    }
  }

  private boolean accept(String keywordOrSymbol) {
    boolean found = next.is(keywordOrSymbol);
    if (found) {
      take();
    }
    return found;
  }

  private Token take() {
    Token taken = next;
    next = lexer.next();
    return taken;
  }

  private BadInputException unexpected(String expected) {
    return lexer.error(next.line(), "expected " + expected + " but found " + next.describe());
  }
}
