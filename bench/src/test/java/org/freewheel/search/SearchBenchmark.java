package org.freewheel.search;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.freewheel.Microbenchmark;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.format.RandomFiles;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.DnaAutomaton;
import org.freewheel.index.GenomeIndex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The parts of a search, each for one strand of one 150-base read. The genome is 64 random
 * megabases with a SNP every 250, and the batches take turns, so that the cache does not help.
 */
@State(Scope.Thread)
@OperationsPerInvocation(SearchBenchmark.READS)
public class SearchBenchmark extends Microbenchmark {
  static final int READS = 512;

  /** A batch that has been searched once. */
  private record Batch(BatchSearch search, Stepper stepper, Locator locator) {}

  private final List<Batch> batches = new ArrayList<>();
  private final Lanes lanes = new Lanes();
  private final Hit hit = new Hit();
  private DnaAutomaton automaton;
  private int turn;

  /** Builds the index and searches every batch. */
  @Setup
  public void prepare() {
    String bases = RandomFiles.bases(64_000_000);
    Genome genome =
        Genomes.ofReference(
            Input.of("genome", ">chr\n" + bases),
            List.of(RandomFiles.snps(bases)),
            VariantOptions.defaults(),
            Progress.NONE);
    GenomeIndex index = GraphCompiler.compile(genome, CompileOptions.defaults(), Progress.NONE);
    automaton = index.steps();
    Random random = new Random(1);
    while (batches.size() < 200) {
      Patterns patterns = patterns(bases, random);
      BatchSearch search = new BatchSearch(automaton, patterns);
      search.run();
      batches.add(
          new Batch(search, new Stepper(automaton, patterns), new Locator(index, search, 10)));
    }
  }

  /** From the table's interval along one long edge, if there is one. */
  @Benchmark
  public int step() {
    Batch batch = next();
    int prefix = automaton.tableLength();
    lanes.size = 0;
    for (int read = 0; read < READS; read++) {
      long bases = batch.search().patterns().bases(read, 0, prefix);
      lanes.add(Lanes.key(read, prefix), DnaAutomaton.entry(bases, prefix));
    }
    automaton.lookUp(lanes.intervals, lanes.size);
    lanes.dropEmpty();
    batch.stepper().follow(automaton.longEdges(), lanes);
    return lanes.size;
  }

  @Benchmark
  public void intervals() {
    next().search().run();
  }

  @Benchmark
  public void locations(Blackhole rows) {
    Locator locator = next().locator();
    locator.prefetch();
    for (int read = 0; read < READS; read++) {
      locator.writeRows(read, hit, rows::consume);
    }
  }

  private Batch next() {
    turn = (turn + 1) % batches.size();
    return batches.get(turn);
  }

  private static Patterns patterns(String genome, Random random) {
    ReadBatch reads = new ReadBatch();
    while (reads.size() < READS) {
      int start = random.nextInt(genome.length() - 150);
      reads.add(new byte[0], genome.substring(start, start + 150).getBytes(US_ASCII));
    }
    PackedReads packed = new PackedReads();
    packed.pack(reads);
    Patterns patterns = new Patterns(packed.text());
    for (int read = 0; read < READS; read++) {
      packed.addTo(patterns, read, 0, 150, 1);
    }
    return patterns;
  }
}
