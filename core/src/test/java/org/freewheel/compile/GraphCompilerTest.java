package org.freewheel.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.freewheel.automaton.Budget;
import org.freewheel.automaton.Verdict;
import org.freewheel.automaton.WheelerAxioms;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions.Limits;
import org.freewheel.genome.Genome;
import org.freewheel.index.Decoding;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.IndexFile;
import org.freewheel.index.WheelerIndex;
import org.freewheel.testing.BaseGraph;

class GraphCompilerTest {
  @Property(seed = "21", tries = 500, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void outputMeetsTheFourAxioms(@ForAll long seed) {
    Random random = new Random(seed);
    Genome genome = BaseGraph.random(random, 100).toGenome();
    CompileOptions options = BaseGraph.randomOptions(random);
    GenomeIndex index = GraphCompiler.compile(genome, options, Progress.NONE);

    assertThat(WheelerAxioms.check(Decoding.of(index), Budget.DEFAULT))
        .isInstanceOf(Verdict.Wheeler.class);

    Checkpoints checkpoints = new Checkpoints(genome.graph(), options);
    int sortedStates = ContextSorter.sort(checkpoints, options, Progress.NONE).states().count();
    requireOften("hubs", index.automaton().epsilonEdges() > 0);
    requireOften("stop words", index.stopWords() > 0);
    requireOften("pull-back", index.automaton().states() > sortedStates);
  }

  @Example
  void theThreadCountDoesNotChangeTheBytes() {
    Random random = new Random(22);
    BaseGraph graph = new BaseGraph();
    String strain = BaseGraph.letters(random, "ACGT", 40_000);
    for (int copy = 0; copy < 4; copy++) {
      int first = graph.add(strain);
      random.ints(1500, first, first + 39_990).forEach(base -> graph.link(base, base + 3));
    }
    Genome genome = graph.toGenome();
    Limits limits = new Limits(64, 12, 4, 1000, 32);
    List<IndexFile.Stamp> stamps = new ArrayList<>();
    for (int threads : new int[] {1, 2, 5}) {
      CompileOptions options = new CompileOptions(2, threads, limits);
      GenomeIndex index = GraphCompiler.compile(genome, options, Progress.NONE);
      assertThat(index.stopWords()).isPositive();
      stamps.add(IndexFile.describe(index));
    }
    assertThat(stamps).containsOnly(stamps.get(0));
  }

  @Example
  void aPlainSequenceHasOneStateForEachStride() {
    BaseGraph graph = new BaseGraph();
    graph.add(BaseGraph.letters(new Random(23), "ACGT", 8001));
    WheelerIndex automaton = graph.compile(CompileOptions.defaults()).automaton();

    assertThat(automaton.states()).isEqualTo(1 + 1001);
    assertThat(automaton.tables()).extracting(EdgeTable::size).containsExactly(1, 1000);
    assertThat(automaton.epsilonEdges()).isZero();
  }

  @Example
  void copiesOfASequenceShareHubs() {
    BaseGraph graph = new BaseGraph();
    String sequence = BaseGraph.letters(new Random(24), "ACGT", 8001);
    List.of(sequence, sequence, sequence).forEach(graph::add);

    assertThat(graph.compile(CompileOptions.defaults()).automaton().epsilonEdges())
        .isEqualTo(2 * 1001);
  }

  private static void requireOften(String feature, boolean occurs) {
    Statistics.label(feature)
        .collect(occurs)
        .coverage(coverage -> coverage.check(true).percentage(percent -> percent > 3));
  }
}
