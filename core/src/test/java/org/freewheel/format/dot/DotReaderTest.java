package org.freewheel.format.dot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.freewheel.automaton.Automata;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.index.AutomatonIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotReaderTest {
  private static final String EVERYTHING =
      """
      /* A comment
         of two lines. **/
      # 1 "from a preprocessor"
      STRICT DiGraph "a name" {
        rankdir=LR; graph [label=<<b>ignored</b>>]
        node [shape=doublecircle] end; node [shape=circle];
        edge [label=x]
        start [initial=true, label="ignored"]
        start:port:n -> -1.5 -> "two \\
      words" [color=red; penwidth=2][label="é" + "😀"] // to the end of the line
        subgraph cluster { edge [label="\\"\\\\"]; "two words" -> end }
        "two words" -> <end>
      }
      """;

  @Test
  void readsTheWholeGrammar() {
    Gnfa gnfa = read(EVERYTHING.getBytes(UTF_8));

    assertThat(edges(gnfa))
        .containsExactlyInAnyOrder(
            "start é😀 -1.5", "-1.5 é😀 two words", "two words \"\\ end", "two words x end");
    assertThat(gnfa.name(gnfa.initial())).isEqualTo("start");
    assertThat(finals(gnfa)).containsExactly("end");
  }

  @Test
  void readsOtherEncodingsAndCompression() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(EVERYTHING.getBytes(UTF_8));
    }
    List<byte[]> variants =
        List.of(
            gzip.toByteArray(),
            EVERYTHING.getBytes(UTF_16),
            ("\uFEFF" + EVERYTHING.replace("\n", "\r\n")).getBytes(UTF_8));

    for (byte[] variant : variants) {
      assertThat(edges(read(variant))).isEqualTo(edges(read(EVERYTHING.getBytes(UTF_8))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a -> b; a -> c [label=""]; a -> d [label=ε]           | a  b, a  c, a  d
          edge [label=x]; a -> b [label="&epsilon;"]            | a  b
          a -> {b c} -> d [label=x]                             | a x b, a x c, b x d, c x d
          a -> b, c [label=x]                                   | a x b, a x c
          subgraph g {b {c}} a -> subgraph g {} [label=x]       | a x b, a x c
          a -> b [label=x]; a -> b [label=y]; a -> b [label=x]  | a x b, a y b
          a -> c [label=x]; b -> c [label=x]                    | (initial)  a, (initial)  b, a x c, b x c
          a [initial=true]; a [initial=no]; b -> a [label=" x"] | b  x a
          """)
  void givesStatementsTheirMeaning(String statements, String expected) {
    assertThat(String.join(", ", edges(Automata.parse(statements)))).isEqualTo(expected);
  }

  @Test
  void makesAllStatesFinalIfNoneIsMarked() {
    assertThat(finals(Automata.parse("a -> b"))).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                      | , line 1: expected 'digraph' but found the end of the file
          graph {a -- b}                          | , line 1: the graph is undirected
          digraph {~a -- b}                       | , line 2: the edge is undirected
          digraph {~a -> b~                       | , line 3: expected a statement or '}'
          digraph {~a -> ~}                       | , line 3: expected a state but found "}"
          digraph {~a -> b [label="x]~}           | , line 2: the string is never closed
          digraph {~/* a -> b~}                   | , line 2: the comment is never closed
          digraph {a -> b [label=“x”]}            | , line 1: "“x”" has a typographic quote
          digraph {a -> b [label=<<i>x</i>>]}     | , line 1: the label has HTML markup
          digraph {a -> b [label]}                | , line 1: expected '='
          digraph {a @ b}                         | , line 1: unexpected '@'
          digraph {a}~digraph {b}                 | , line 2: expected the end of the file
          digraph {a [initial=maybe]}             | , line 1: initial must be true or false
          digraph {a [initial=1]~b [initial=1]}   | , line 2: a second state is marked initial
          digraph {a -> b -> a}                   | : every state has an incoming edge
          digraph {}                              | : the automaton has no states
          """)
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertRefused(text.replace('~', '\n').getBytes(UTF_8), message);
  }

  @Test
  void refusesTextThatIsNotUtf8() {
    assertRefused(
        "digraph {\na -> b [label=é]}".getBytes(ISO_8859_1), ", line 2: the text is not UTF-8");
  }

  @Test
  void refusesInputPastItsLimits() {
    String states =
        IntStream.range(0, 11_000).mapToObj(i -> "q" + i).collect(Collectors.joining(" "));
    String label = "a".repeat(DotLexer.MAX_IDENTIFIER_BYTES + 1);

    assertRefused(
        ("digraph " + "{".repeat(100_000)).getBytes(UTF_8), ", line 1: subgraphs are nested");
    assertRefused(
        ("digraph {" + label + "}").getBytes(UTF_8), ", line 1: a name or label is longer");
    assertRefused(
        "digraph {{%1$s} -> {%1$s}}".formatted(states).getBytes(UTF_8),
        ", line 1: the automaton passes the limit");
  }

  @Test
  void mutatedFilesAreIndexedOrRefusedInOneLine() throws IOException {
    List<byte[]> originals =
        List.of(EVERYTHING.getBytes(UTF_8), Files.readAllBytes(Automata.example("figure1.dot")));
    byte[] syntax = "{}[]<>\"\\/*#-=;,:+\n\r0123456789abc".getBytes(UTF_8);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      byte[] text = originals.get(trial % 2).clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        text[random.nextInt(text.length)] =
            random.nextInt(4) > 0 ? syntax[random.nextInt(syntax.length)] : (byte) random.nextInt();
      }
      try {
        AutomatonIndex.ofDot(Input.of("f.dot", text), Progress.NONE);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith("f.dot").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 1800);
  }

  private static void assertRefused(byte[] text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.dot" + message);
  }

  private static Gnfa read(byte[] text) {
    return DotReader.read(Input.of("f.dot", text));
  }

  private static List<String> edges(Gnfa gnfa) {
    return IntStream.range(0, gnfa.edges())
        .mapToObj(
            e -> gnfa.name(gnfa.source(e)) + " " + gnfa.label(e) + " " + gnfa.name(gnfa.target(e)))
        .sorted()
        .toList();
  }

  private static List<String> finals(Gnfa gnfa) {
    return IntStream.range(0, gnfa.states()).filter(gnfa::isFinal).mapToObj(gnfa::name).toList();
  }
}
