package org.freewheel.search;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.BaseGraph.letters;
import static org.freewheel.testing.BaseGraph.reverseComplement;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freewheel.compile.CompileOptions;
import org.freewheel.index.GenomeIndex;
import org.freewheel.search.SearchOptions.Mode;
import org.freewheel.testing.BaseGraph;
import org.freewheel.testing.BaseGraph.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads and graphs at the extremes: very long, very repetitive, empty, or not DNA. */
class GenomeSearchLimitsTest {
  private static final SearchOptions SMEMS = new SearchOptions(Mode.SMEM, true, 10, 31);

  private final Random random = new Random(31);
  private final BaseGraph graph = new BaseGraph();

  @Test
  void aMillionBasesMatchWholeOrInPieces() {
    String genome = letters(random, "ACGT", 1_000_020);
    graph.add(genome);
    String read = genome.substring(10, 1_000_010);
    StringBuilder damaged = new StringBuilder(read);
    for (int at = 999; at < read.length(); at += 1000) {
      damaged.setCharAt(at, read.charAt(at) == 'A' ? 'C' : 'A');
    }
    GenomeIndex index = compile();

    var whole = search(index, reverseComplement(read), damaged.toString());
    assertThat(whole.get(0)).extracting(GenomeRow::span).containsExactly(new Span(10, 1_000_009));
    assertThat(whole.get(1)).isEmpty();
    assertThat(GenomeRow.search(index, SMEMS, List.of(damaged.toString())).get(0))
        .extracting(GenomeRow::span)
        .isEqualTo(IntStream.range(0, 1000).mapToObj(i -> span(10 + 1000 * i, 999)).toList());
  }

  @Test
  void aReadThatChangesCopyInALongRepeatIsNotReported() {
    String repeat = letters(random, "ACGT", 800);
    List<String> flanks = Stream.generate(() -> letters(random, "ACGT", 80)).limit(4).toList();
    graph.add(flanks.get(0) + repeat + flanks.get(1) + flanks.get(2) + repeat + flanks.get(3));
    GenomeIndex index = compile();

    assertThat(index.exactLength()).isEqualTo(256);
    String copy = flanks.get(0) + repeat + flanks.get(1);
    String chimera = flanks.get(0) + repeat + flanks.get(3);
    assertThat(search(index, copy, chimera)).extracting(List::size).containsExactly(1, 0);
  }

  @Test
  void longHomopolymersAndTandemRepeatsAreExact() {
    graph.add("C" + "A".repeat(200_000) + "C");
    int tandem = graph.add("GGAAT".repeat(40_000));
    GenomeIndex index = compile();

    var rows = search(index, "C" + "A".repeat(20_000), "GGAAT".repeat(39_999), "A".repeat(200_001));
    assertThat(rows.get(0)).extracting(GenomeRow::span).containsExactly(span(0, 20_001));
    assertThat(rows.get(1))
        .extracting(GenomeRow::span)
        .containsExactlyInAnyOrder(span(tandem, 199_995), span(tandem + 5, 199_995));
    assertThat(rows.get(2)).isEmpty();
    assertThat(GenomeRow.search(index, SMEMS, List.of("A".repeat(200_001))).get(0))
        .extracting(GenomeRow::span)
        .containsExactly(span(1, 200_000), span(1, 200_000));
  }

  @Test
  void blemishesInLongRunsHideNoLocation() {
    for (String unit : List.of("A", "AC", "A", "GGAAT")) {
      String run = unit.repeat(700 / unit.length());
      int first = graph.add(run + "T" + run.substring(0, 400) + "T" + run);
      graph.link(first + 690, first + 1501);
    }
    GenomeIndex index = compile();
    List<String> reads =
        Stream.generate(() -> graph.randomWalk(random, random.nextInt(300, 900)))
            .limit(20)
            .toList();

    SearchOptions all = new SearchOptions(Mode.WHOLE, false, SearchOptions.ALL, 31);
    List<List<GenomeRow>> rows = GenomeRow.search(index, all, reads);
    for (int read = 0; read < reads.size(); read++) {
      assertThat(rows.get(read).stream().map(GenomeRow::span).collect(toSet()))
          .isEqualTo(graph.spans(reads.get(read)));
    }
  }

  @Test
  void onlyTheFourBasesInEitherCaseAndUMatch() {
    graph.add("GATTACAGATCCAGGTACA");
    GenomeIndex index = compile();

    for (int at : new int[] {2, 15}) {
      for (char letter = 0; letter < 256; letter++) {
        StringBuilder read = new StringBuilder("GATTACAGATCCAGGTACA".toLowerCase(Locale.ROOT));
        read.setCharAt(at, letter);
        assertThat(search(index, read.substring(0, at == 2 ? 16 : 19)).get(0))
            .hasSize("TtUu".indexOf(letter) >= 0 ? 1 : 0);
      }
    }
  }

  @Test
  void queryOffsetsCountCharacters() {
    String genome = letters(random, "ACGT", 40);
    graph.add(genome);

    assertThat(GenomeRow.search(compile(), SMEMS, List.of("é€" + genome)).get(0))
        .extracting(row -> List.of(row.from(), row.to()))
        .containsExactly(List.of(2, 42));
  }

  @Test
  void emptyReadsAndGraphsOfNsMatchNothing() {
    graph.add("NNNN");

    assertThat(search(compile(), "", "A", "NN")).containsExactly(List.of(), List.of(), List.of());
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void searchingAllocatesNothingForEachRead(Mode mode) {
    graph.add(letters(random, "ACGT", 5000));
    random.ints(100, 0, 4990).forEach(base -> graph.link(base, base + 3));
    ReadBatch reads =
        GenomeRow.batch(Stream.generate(() -> graph.randomRead(random, 150)).limit(5000).toList());
    Searcher searcher = Searchers.of(compile(), new SearchOptions(mode, true, 10, 31));
    int[] matches = {0};
    Consumer<Hit> count = hit -> matches[0] += hit.matched ? 1 : 0;
    searcher.search(reads, count);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long before = threads.getCurrentThreadAllocatedBytes();
    searcher.search(reads, count);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(matches[0]).isGreaterThan(reads.size());
    assertThat(allocated).isLessThan(reads.size());
  }

  private GenomeIndex compile() {
    return graph.compile(CompileOptions.defaults());
  }

  private static List<List<GenomeRow>> search(GenomeIndex index, String... reads) {
    return GenomeRow.search(index, SearchOptions.DEFAULT, List.of(reads));
  }

  private static Span span(long first, int length) {
    return new Span(first, first + length - 1);
  }
}
