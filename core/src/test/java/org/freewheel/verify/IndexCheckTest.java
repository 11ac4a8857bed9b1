package org.freewheel.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import org.freewheel.automaton.Automata;
import org.freewheel.automaton.Gnfa;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.GraphOptions;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.Decoding;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;
import org.freewheel.index.WheelerIndex;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.PackedArray;
import org.freewheel.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexCheckTest {
  private static final int[] LENGTHS = {0, 1, 2, 45};
  private static final String REPEAT = Automata.word(new Random(1), "ACGT", 400);
  private static final String BASES = REPEAT + "AC" + REPEAT + "NNN" + REPEAT.substring(100);

  private final AutomatonIndex figureOne =
      AutomatonIndex.ofDot(Input.of(Automata.example("figure1.dot")), Progress.NONE);

  @Test
  void passesSoundIndexes() throws IOException {
    assertThat(check(figureOne)).isEqualTo(IndexCheck.PATHS);
    assertThat(check(compile(genome(BASES)))).isEqualTo(IndexCheck.PATHS);
  }

  @Test
  void passesRandomAutomataWithShortAndLongLabels() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      Gnfa gnfa =
          Automata.wheeler(
              random, 60, () -> Automata.word(random, "ab😀", LENGTHS[random.nextInt(4)]));
      AutomatonIndex index = AutomatonIndex.ofOrdered(gnfa);

      assertThat(Decoding.of(index).labels()).isEqualTo(gnfa.labels());
      assertThat(check(index)).isEqualTo(IndexCheck.PATHS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphs/MT.gfa", "assembly/test_plasmids.gfa"})
  void passesGraphsWithInversionsAndOverlaps(String file) throws IOException {
    Input gfa = Input.of(PublicData.path(file));

    assertThat(check(compile(Genomes.ofGraph(gfa, GraphOptions.defaults(), Progress.NONE))))
        .isEqualTo(IndexCheck.PATHS);
  }

  @Test
  void findsWrongBitVectors() {
    WheelerIndex sound = figureOne.automaton();

    assertDamaged(withBMax(sound, BitVector.allOnes(10)), "do not follow from the edges");
    assertDamaged(withBMax(sound, BitVector.allOnes(9)), "one bit for each state");
  }

  @Test
  void findsAnOrderThatIsNotWheeler() {
    Index misordered =
        AutomatonIndex.ofOrdered(Automata.parse("s -> x [label=b]; s -> y [label=aa]"));

    assertDamaged(misordered, "Axiom 3");
  }

  @Test
  void findsAnAutomatonThatIsNotOfItsGenome() throws IOException {
    GenomeIndex sound = compile(genome(BASES));
    Genome mutated = genome(BASES.replace(REPEAT + "AC", REPEAT + "AT"));

    assertDamaged(with(sound, sound.positions(), mutated), "the search misses the path at chr:");
  }

  @Test
  void findsWrongPositions() throws IOException {
    GenomeIndex sound = compile(genome(BASES));
    int states = sound.automaton().states();
    IntToLongFunction shifted = state -> sound.positions().get(Math.min(state + 1, states - 1));

    assertDamaged(with(sound, PackedArray.of(states, shifted), sound.genome()), "misses the path");
    assertDamaged(
        with(sound, PackedArray.of(states, s -> 803), sound.genome()), "outside the graph");
  }

  private AutomatonIndex withBMax(WheelerIndex sound, BitVector bMax) {
    return new AutomatonIndex(
        new WheelerIndex(sound.states(), sound.tables(), sound.epsilonEdges(), bMax, sound.bMin()),
        figureOne.labels(),
        figureOne.finals(),
        figureOne.epsilon(),
        figureOne.names());
  }

  private static GenomeIndex with(GenomeIndex sound, PackedArray positions, Genome genome) {
    return new GenomeIndex(
        sound.automaton(), positions, genome, sound.exactLength(), sound.stopWords());
  }

  private static Genome genome(String bases) throws IOException {
    Input fasta = Input.of("chr.fa", ">chr\n" + bases + "\n");
    return Genomes.ofReference(fasta, List.of(), VariantOptions.defaults(), Progress.NONE);
  }

  private static GenomeIndex compile(Genome genome) {
    return GraphCompiler.compile(genome, CompileOptions.defaults(), Progress.NONE);
  }

  private static int check(Index index) {
    return IndexCheck.run(index, "f.idx", Progress.NONE);
  }

  private static void assertDamaged(Index index, String cause) {
    assertThatThrownBy(() -> check(index))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.idx: the index is damaged: ")
        .hasMessageContaining(cause);
  }
}
