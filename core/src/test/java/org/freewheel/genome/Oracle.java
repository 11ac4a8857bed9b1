package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Knows from the text of an input what it spells, and where. */
interface Oracle {
  /** A string that the input spells: shorter if it comes to an end or an N, and perhaps empty. */
  String randomWalk(Random random, int length);

  /** Asserts that the rows are exactly the read's locations, each once and at its best. */
  void check(String read, List<Row> rows);

  /** Checks a walk of each length on a random strand, and the same with one base changed. */
  default void checkWalks(Finder finder, Random random, int... lengths) {
    for (int length : lengths) {
      String walk = randomWalk(random, length);
      if (!walk.isEmpty()) {
        String read = random.nextBoolean() ? walk : Letters.reverseComplement(walk);
        List<Row> rows = finder.find(read);
        assertThat(rows).as("the rows of %s", read).isNotEmpty();
        check(read, rows);
        String mutated = Letters.mutate(random, read);
        check(mutated, finder.find(mutated));
      }
    }
  }

  /** Takes linear time, since a read of one base has thousands of locations. */
  static <T> void assertEachOnce(String read, List<T> found, Set<T> expected) {
    Set<T> missing = new HashSet<>(expected);
    List<T> surplus = found.stream().filter(location -> !missing.remove(location)).toList();
    assertThat(surplus).as("wrong or repeated locations of %s", read).isEmpty();
    assertThat(missing).as("missing locations of %s", read).isEmpty();
  }
}
