package org.freewheel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freewheel.automaton.Text;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.Index;
import org.freewheel.index.LabelCoding;
import org.freewheel.search.Acceptance;
import org.freewheel.search.PaperSearch;

/** What {@code query --explain} prints: the paper's quantities for each prefix of a pattern. */
final class Explanation {
  private static final List<String> HEADER =
      List.of("prefix", "f", "g", "j*", "lo", "h*", "hi", "bit vectors");
  private static final int LONGEST_PREFIX = 24;
  private static final int MOST_NAMES = 20;

  private final Index index;
  private final String pattern;
  private final int[] characters;
  private final PaperSearch search;

  private Explanation(Index index, String pattern) {
    this.index = index;
    this.pattern = pattern;
    characters = pattern.codePoints().toArray();
    search = new PaperSearch(index.automaton(), LabelCoding.of(index), pattern);
  }

  /** For a genome it shows the forward strand, and only matches that end on states. */
  static String of(Index index, String pattern) {
    String read =
        index instanceof AutomatonIndex
            ? pattern
            : pattern.toUpperCase(Locale.ROOT).replace('U', 'T');
    return new Explanation(index, read).text();
  }

  private String text() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    IntStream.rangeClosed(1, search.length()).mapToObj(this::row).forEach(rows::add);
    return aligned(rows) + conclusion() + "\n\n";
  }

  private List<String> row(int prefix) {
    int from = Math.max(prefix - LONGEST_PREFIX, 0);
    return List.of(
        (from > 0 ? "…" : "") + Text.name(new String(characters, from, prefix - from)),
        byLabelLength("f", prefix, table -> search.f(table, prefix)),
        byLabelLength("g", prefix, table -> search.g(table, prefix)),
        Integer.toString(search.jStar(prefix)),
        Integer.toString(search.lo(prefix)),
        Integer.toString(search.hStar(prefix)),
        Integer.toString(search.hi(prefix)),
        changes(prefix));
  }

  private String byLabelLength(String symbol, int prefix, ToIntFunction<EdgeTable> value) {
    StringJoiner values = new StringJoiner(" ").setEmptyValue("-");
    for (EdgeTable table : index.automaton().tables()) {
      if (table.labelLength() < prefix) {
        values.add(symbol + table.labelLength() + "=" + value.applyAsInt(table));
      }
    }
    return values.toString();
  }

  private String changes(int prefix) {
    StringJoiner changes = new StringJoiner("; ").setEmptyValue("-");
    int jStar = search.jStar(prefix);
    int hStar = search.hStar(prefix);
    if (search.lo(prefix) != jStar) {
      changes.add("Bmax lowers lo from %d to %d".formatted(jStar, search.lo(prefix)));
    }
    if (search.hi(prefix) != hStar) {
      changes.add("Bmin raises hi from %d to %d".formatted(hStar, search.hi(prefix)));
    } else if (hStar < index.automaton().states() && !index.automaton().bMin().get(hStar)) {
      changes.add("Bmin is not applied, as h* = lo");
    }
    return changes.toString();
  }

  private String conclusion() {
    int lo = search.lo(search.length());
    int hi = search.hi(search.length());
    String interval = "%s gives [%d, %d)".formatted(Text.name(pattern), lo, hi);
    if (!(index instanceof AutomatonIndex given)) {
      return interval + "; a match that ends inside a label has a shorter prefix's interval";
    }
    String names =
        IntStream.range(lo, hi)
            .limit(MOST_NAMES)
            .mapToObj(state -> Text.name(given.names().get(state)))
            .collect(Collectors.joining(", ", "{", hi - lo > MOST_NAMES ? ", …}" : "}"));
    boolean accepted = Acceptance.accepts(given, pattern);
    return interval + ", the states " + names + (accepted ? "; accepted" : "; not accepted");
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[HEADER.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Text.length(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length - 1; column++) {
        String cell = row.get(column);
        text.append(cell).append(" ".repeat(widths[column] - Text.length(cell) + 2));
      }
      text.append(row.get(widths.length - 1)).append('\n');
    }
    return text.toString();
  }
}
