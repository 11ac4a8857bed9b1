package org.freewheel.draw;

import java.util.function.IntFunction;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BadInputException;
import org.freewheel.genome.Location;
import org.freewheel.index.Decoding;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;
import org.freewheel.index.WheelerIndex;
import org.jspecify.annotations.Nullable;

/**
 * An index's automaton as DOT. The graph is laid out along its edges, and a ruler below it has the
 * states in Wheeler order, where a pattern's states show as one interval.
 */
public final class Drawing {
  public static final int MAX_STATES = 1000;
  public static final int MAX_EDGES = 2000;

  private static final int RULER_WIDTH = 32;
  private static final String HIGHLIGHT = "#ffd166";
  private static final String STYLE =
      """
        graph [rankdir=LR, bgcolor=white, fontname=Helvetica, fontsize=12, labelloc=b, pad=0.2];
        node [shape=circle, style=filled, fillcolor=white, fontname=Helvetica, fontsize=12];
        edge [fontname=Courier, fontsize=12, arrowsize=0.7];
      """;

  private final Index index;
  private final Gnfa gnfa;
  private final Highlight highlight;
  private final StringBuilder dot = new StringBuilder();

  private Drawing(Index index, Highlight highlight) {
    this.index = index;
    this.gnfa = Decoding.of(index);
    this.highlight = highlight;
  }

  /** Refuses an automaton that is too large to make sense of as a picture. */
  public static String dot(Index index, String name, @Nullable String pattern) {
    WheelerIndex automaton = index.automaton();
    if (automaton.states() > MAX_STATES || automaton.edges() > MAX_EDGES) {
      throw new BadInputException(
          "%s: too large to draw, with %d states and %d edges; the limits are %d and %d"
              .formatted(name, automaton.states(), automaton.edges(), MAX_STATES, MAX_EDGES));
    }
    return new Drawing(index, pattern == null ? Highlight.none() : Highlight.of(index, pattern))
        .write();
  }

  private String write() {
    dot.append("digraph wheeler {\n").append(STYLE);
    for (int state = 0; state < gnfa.states(); state++) {
      writeState(state);
    }
    for (int edge = 0; edge < gnfa.edges(); edge++) {
      String look =
          edge < gnfa.epsilonEdges()
              ? "label=\"ε\", style=dashed"
              : "label=" + Markup.quoted(gnfa.label(edge));
      dot.append("  %d -> %d [%s];\n".formatted(gnfa.source(edge), gnfa.target(edge), look));
    }
    writeRuler();
    return dot.append("}\n").toString();
  }

  private void writeState(int state) {
    dot.append("  ").append(state).append(" [label=");
    if (index instanceof GenomeIndex genome) {
      dot.append(Markup.quoted(gnfa.name(state), state == 0 ? "start" : place(genome, state)));
      dot.append(", shape=box, style=\"filled,rounded\"");
    } else {
      dot.append(Markup.quoted(gnfa.name(state)));
      dot.append(gnfa.isFinal(state) ? ", shape=doublecircle" : "");
    }
    dot.append(state == gnfa.initial() ? ", initial=true, penwidth=2.5" : "");
    dot.append(highlight.states().get(state) ? ", fillcolor=\"" + HIGHLIGHT + "\"" : "");
    dot.append("];\n");
  }

  /** Where the last base read lies, counted from 1. */
  private static String place(GenomeIndex index, int state) {
    Location location = index.genome().locate(index.positions().get(state));
    return location.target + ":" + location.end;
  }

  private void writeRuler() {
    dot.append("  label=<<table border=\"0\" cellspacing=\"0\">\n");
    dot.append("    <tr><td>").append(Markup.html(highlight.caption())).append("</td></tr>\n");
    dot.append("    <tr><td><table border=\"0\" cellspacing=\"0\" cellpadding=\"4\">\n");
    for (int first = 0; first < gnfa.states(); first += RULER_WIDTH) {
      writeRow(first, this::rulerCell);
      if (!(index instanceof GenomeIndex)) {
        writeRow(first, "<td><font color=\"gray40\" point-size=\"9\">%d</font></td>"::formatted);
      }
    }
    dot.append("    </table></td></tr>\n  </table>>;\n");
  }

  private void writeRow(int first, IntFunction<String> cell) {
    dot.append("      <tr>\n");
    for (int state = first; state < Math.min(first + RULER_WIDTH, gnfa.states()); state++) {
      dot.append("        ").append(cell.apply(state)).append('\n');
    }
    dot.append("      </tr>\n");
  }

  private String rulerCell(int state) {
    return "<td border=\"1\" width=\"26\" bgcolor=\"%s\">%s</td>"
        .formatted(
            highlight.states().get(state) ? HIGHLIGHT : "white",
            Markup.html(Markup.shorten(gnfa.name(state))));
  }
}
