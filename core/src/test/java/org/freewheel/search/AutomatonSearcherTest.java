package org.freewheel.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.freewheel.automaton.Automata;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.search.SearchOptions.Mode;
import org.junit.jupiter.api.Test;

class AutomatonSearcherTest {
  private final AutomatonIndex figureOne =
      AutomatonIndex.ofDot(Input.of(Automata.example("figure1.dot")), Progress.NONE);

  @Test
  void givesOneRowForEachStateUpToTheLimit() {
    assertThat(rows(figureOne, 2, "bba", "ca", "cba", "BBA", "😀"))
        .containsExactly(
            "read 0 length 3 [2, 4) 3 accepted",
            "read 0 length 3 [2, 4) 4 accepted",
            "read 1 length 2 [2, 5) 3 truncated",
            "read 1 length 2 [2, 5) 4 truncated",
            "read 2 length 3 [2, 2) unmatched",
            "read 3 length 3 [1, 1) unmatched",
            "read 4 length 1 [10, 10) unmatched");
  }

  @Test
  void followsPathsThroughTheUnreachableStatesOfAWheelerGraph() {
    AutomatonIndex index = index("s -> f [label=a]; u -> u [label=b]; u -> v [label=c]");

    assertThat(rows(index, 10, "bbbc")).containsExactly("read 0 length 4 [3, 4) v");
  }

  @Test
  void indexesAnEpsilonChainOfAMillionStates() {
    StringBuilder chain = new StringBuilder("start -> q0 [label=ab]; q0");
    for (int state = 1; state < 1_000_000; state++) {
      chain.append(" -> q").append(state);
    }

    AutomatonIndex index = index(chain + "; q999999 -> end [label=c]; end [shape=doublecircle]");

    assertThat(rows(index, 1, "b", "abc"))
        .containsExactly(
            "read 0 length 1 [1, 1000001) q0 truncated",
            "read 1 length 3 [1000001, 1000002) end accepted");
  }

  @Test
  void refusesToLookForSmems() {
    SearchOptions smems = new SearchOptions(Mode.SMEM, true, 10, 31);

    assertThatThrownBy(() -> new AutomatonSearcher(figureOne, smems))
        .isInstanceOf(BadInputException.class);
  }

  private static AutomatonIndex index(String statements) {
    return AutomatonIndex.of(Automata.parse(statements), Progress.NONE);
  }

  private static List<String> rows(AutomatonIndex index, int maxLocations, String... patterns) {
    ReadBatch batch = new ReadBatch();
    for (String pattern : patterns) {
      batch.add(new byte[0], pattern.getBytes(UTF_8));
    }
    List<String> rows = new ArrayList<>();
    new AutomatonSearcher(index, new SearchOptions(Mode.WHOLE, true, maxLocations, 1))
        .search(batch, hit -> rows.add(describe(hit)));
    return rows;
  }

  private static String describe(Hit hit) {
    return "read %d length %d [%d, %d) ".formatted(hit.read, hit.length, hit.lo, hit.hi)
        + (hit.matched ? hit.location.target : "unmatched")
        + (hit.truncated ? " truncated" : "")
        + (hit.accepted ? " accepted" : "");
  }
}
