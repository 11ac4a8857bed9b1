package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.freewheel.testing.BaseGraph;

/** Compares the locations of random walks and near misses with the oracles'. */
@PropertyDefaults(tries = 50, shrinking = ShrinkingMode.OFF)
class RandomGenomesTest {
  private static final int[] LENGTHS = {1, 2, 3, 5, 8, 9, 13, 20, 45};

  @Property(seed = "1")
  void variants(@ForAll long seed) {
    check(seed, RandomInputs::variants);
  }

  @Property(seed = "2")
  void bidirectedGraphs(@ForAll long seed) {
    check(seed, RandomInputs::graph);
  }

  @Property(seed = "3")
  void deBruijnGraphs(@ForAll long seed) {
    check(seed, RandomInputs::deBruijnGraph);
  }

  @Property(seed = "4")
  void alignments(@ForAll long seed) {
    check(seed, RandomInputs::alignment);
  }

  private static void check(long seed, Function<RandomInputs, Sample> kind) {
    Random random = new Random(seed);
    Sample sample = kind.apply(new RandomInputs(random));
    Finder onGraph = new GraphFinder(sample.genome());
    Finder inIndex = new IndexFinder(sample.genome(), BaseGraph.randomOptions(random));
    for (Finder finder : List.of(onGraph, inIndex)) {
      assertThatCode(() -> sample.oracle().checkWalks(finder, random, LENGTHS))
          .as("%s on %s", finder.getClass().getSimpleName(), sample)
          .doesNotThrowAnyException();
    }
  }
}
