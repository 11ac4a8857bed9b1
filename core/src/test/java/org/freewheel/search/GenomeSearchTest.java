package org.freewheel.search;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.BaseGraph.reverseComplement;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Interval;
import org.freewheel.index.LabelCoding;
import org.freewheel.search.SearchOptions.Mode;
import org.freewheel.testing.BaseGraph;
import org.freewheel.testing.BaseGraph.Span;

/** The search of compiled graphs against the paper's lemmas and against a naive walk. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class GenomeSearchTest {
  private static final SearchOptions EVERY_LOCATION =
      new SearchOptions(Mode.WHOLE, true, SearchOptions.ALL, 1);

  private record Case(Random random, BaseGraph graph, GenomeIndex index, List<String> reads) {
    static Case of(long seed) {
      Random random = new Random(seed);
      BaseGraph graph = BaseGraph.random(random, 150);
      List<String> reads =
          Stream.generate(() -> graph.randomRead(random, random.nextBoolean() ? 12 : 90))
              .limit(20)
              .toList();
      return new Case(random, graph, graph.compile(BaseGraph.randomOptions(random)), reads);
    }
  }

  @Property(seed = "11")
  void fastFormEqualsReferenceForm(@ForAll long seed) {
    Case c = Case.of(seed);
    List<String> patterns = c.reads.stream().map(read -> read.replace('N', 'A')).toList();
    PackedReads packed = new PackedReads();
    packed.pack(GenomeRow.batch(patterns));
    BatchSearch fast = new BatchSearch(c.index.steps(), new Patterns(packed.text()));
    for (int read = 0; read < patterns.size(); read++) {
      packed.addTo(fast.patterns(), read, 0, packed.length(read), 1);
    }
    fast.run();

    int stride = c.index.stride();
    for (int read = 0; read < patterns.size(); read++) {
      PaperSearch paper = new PaperSearch(c.index.automaton(), LabelCoding.DNA, patterns.get(read));
      for (int tail = 0; tail < stride && tail <= paper.length(); tail++) {
        int lo = paper.lo(paper.length() - tail);
        int hi = paper.hi(paper.length() - tail);
        if (lo < hi) {
          assertEquals(Interval.of(lo, hi), fast.interval(read, tail));
        } else {
          // A pattern that was searched by its end alone may keep one state to be confirmed.
          boolean byEnd = paper.length() >= fast.shortestLongPattern();
          assertThat(Interval.width(fast.interval(read, tail))).isLessThanOrEqualTo(byEnd ? 1 : 0);
        }
      }
    }
  }

  @Property(seed = "12")
  void rowsHaveTheNaiveLocationsAndThePapersIntervals(@ForAll long seed) {
    Case c = Case.of(seed);
    List<List<GenomeRow>> rows = GenomeRow.search(c.index, EVERY_LOCATION, c.reads);
    for (int read = 0; read < c.reads.size(); read++) {
      assertLocations(c.graph, c.reads.get(read), rows.get(read));
      for (GenomeRow row : rows.get(read)) {
        String bases = row.reverse() ? reverseComplement(c.reads.get(read)) : c.reads.get(read);
        PaperSearch paper = new PaperSearch(c.index.automaton(), LabelCoding.DNA, bases);
        assertEquals(paper.lo(bases.length() - row.tail()), row.lo());
        assertEquals(paper.hi(bases.length() - row.tail()), row.hi());
        assertFalse(row.truncated());
      }
    }
  }

  @Property(seed = "13")
  void intervalsHoldOnlyMatchesUpToTheExactLength(@ForAll long seed) {
    Case c = Case.of(seed);
    for (String read : c.reads) {
      if (read.length() <= c.index.exactLength() && !read.contains("N")) {
        Set<Long> ends = c.graph.spans(read).stream().map(Span::last).collect(Collectors.toSet());
        PaperSearch paper = new PaperSearch(c.index.automaton(), LabelCoding.DNA, read);
        for (int state = paper.lo(read.length()); state < paper.hi(read.length()); state++) {
          assertThat(ends).contains(c.index.positions().get(state));
        }
      }
    }
  }

  @Property(seed = "14", tries = 200)
  void truncationIsReportedAndLosesNothingInSilence(@ForAll long seed) {
    Case c = Case.of(seed);
    int most = 1 + c.random.nextInt(3);
    SearchOptions options = new SearchOptions(Mode.WHOLE, false, most, 1);
    List<List<GenomeRow>> rows = GenomeRow.search(c.index, options, c.reads);
    for (int read = 0; read < c.reads.size(); read++) {
      Set<Span> expected = c.graph.spans(c.reads.get(read));
      List<Span> written = rows.get(read).stream().map(GenomeRow::span).toList();
      assertThat(written).doesNotHaveDuplicates().isSubsetOf(expected);
      if (rows.get(read).stream().noneMatch(GenomeRow::truncated)) {
        assertThat(written).hasSameSizeAs(expected);
      }
      for (var ofTail : rows.get(read).stream().collect(groupingBy(GenomeRow::tail)).values()) {
        assertThat(ofTail.size()).isBetween(ofTail.get(0).truncated() ? most : 1, most);
      }
    }
  }

  @Property(seed = "15", tries = 250)
  void smemsEqualBruteForce(@ForAll long seed) {
    Case c = Case.of(seed);
    int minLength = 1 + c.random.nextInt(c.random.nextBoolean() ? 8 : 35);
    List<String> chimeras =
        IntStream.range(0, 4)
            .mapToObj(i -> String.join("", c.reads.subList(3 * i, 3 * i + 3)))
            .toList();
    SearchOptions options = new SearchOptions(Mode.SMEM, true, SearchOptions.ALL, minLength);
    List<List<GenomeRow>> rows = GenomeRow.search(c.index, options, chimeras);
    for (int read = 0; read < chimeras.size(); read++) {
      String bases = chimeras.get(read);
      assertThat(rows.get(read).stream().map(row -> List.of(row.from(), row.to())).distinct())
          .containsExactlyElementsOf(smems(c.graph, bases, minLength));
      Map<String, List<GenomeRow>> ofPart =
          rows.get(read).stream().collect(groupingBy(row -> row.from() + ":" + row.to()));
      for (List<GenomeRow> part : ofPart.values()) {
        assertLocations(c.graph, bases.substring(part.get(0).from(), part.get(0).to()), part);
      }
    }
  }

  /** Of the longest matches from each start, those that no other one contains. */
  private static List<List<Integer>> smems(BaseGraph graph, String read, int minLength) {
    int[] ends = new int[read.length()];
    for (int at = 0; at < read.length(); at++) {
      ends[at] = Math.max(ends[at], at + graph.longestPrefix(read.substring(at)));
      int reverse = graph.longestPrefix(reverseComplement(read.substring(0, at + 1)));
      for (int start = at + 1 - reverse; start <= at; start++) {
        ends[start] = Math.max(ends[start], at + 1);
      }
    }
    List<List<Integer>> smems = new ArrayList<>();
    for (int start = 0; start < read.length(); start++) {
      if ((start == 0 || ends[start] > ends[start - 1]) && ends[start] - start >= minLength) {
        smems.add(List.of(start, ends[start]));
      }
    }
    return smems;
  }

  private static void assertLocations(BaseGraph graph, String read, List<GenomeRow> rows) {
    for (boolean reverse : new boolean[] {false, true}) {
      Set<Span> expected = graph.spans(reverse ? reverseComplement(read) : read);
      List<Span> found =
          rows.stream().filter(row -> row.reverse() == reverse).map(GenomeRow::span).toList();
      assertEquals(expected, Set.copyOf(found), read);
      assertEquals(expected.size(), found.size(), read);
    }
  }
}
