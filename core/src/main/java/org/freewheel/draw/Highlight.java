package org.freewheel.draw;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.freewheel.index.Index;
import org.freewheel.search.Hit;
import org.freewheel.search.ReadBatch;
import org.freewheel.search.SearchOptions;
import org.freewheel.search.Searchers;

/** The states to colour in a drawing, and the line that says why. */
record Highlight(BitSet states, String caption) {
  static Highlight none() {
    return new Highlight(new BitSet(), "States in Wheeler order");
  }

  /** The intervals that a search of the forward strand reports. */
  static Highlight of(Index index, String pattern) {
    ReadBatch batch = new ReadBatch();
    batch.add(new byte[0], pattern.getBytes(StandardCharsets.UTF_8));
    SearchOptions options =
        new SearchOptions(SearchOptions.Mode.WHOLE, false, SearchOptions.ALL, 1);
    BitSet states = new BitSet();
    Set<String> findings = new LinkedHashSet<>();
    Searchers.of(index, options)
        .search(
            batch,
            hit -> {
              findings.add(describe(hit));
              if (hit.matched && !isInsideLabel(hit)) {
                states.set((int) hit.lo, (int) hit.hi);
              }
            });
    return new Highlight(
        states,
        "%s. Pattern “%s”: %s"
            .formatted(none().caption(), Markup.shorten(pattern), String.join("; ", findings)));
  }

  private static String describe(Hit hit) {
    if (!hit.matched) {
      return hit.lo < 0 ? "no match" : "no match, [%d, %d)".formatted(hit.lo, hit.hi);
    }
    if (isInsideLabel(hit)) {
      return "inside a label";
    }
    return "[%d, %d)%s".formatted(hit.lo, hit.hi, hit.tail > 0 ? " with tail " + hit.tail : "");
  }

  private static boolean isInsideLabel(Hit hit) {
    return hit.tail > 0 && hit.tail == hit.length;
  }
}
