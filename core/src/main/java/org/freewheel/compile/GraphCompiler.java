package org.freewheel.compile;

import java.util.BitSet;
import java.util.List;
import org.freewheel.base.Progress;
import org.freewheel.base.Workers;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Location;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.WheelerIndex;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Prefetch;

/**
 * Compiles any sequence graph into a Wheeler GNFA that spells every path of the graph.
 *
 * <p>Checkpoints are sorted into classes by their contexts, the strings that lead to them. Two
 * invariants give the paper's Axiom 1: no context is a suffix of another ({@link ContextSorter}),
 * and a source's context followed by a label ends with a context of the target ({@link PullBack}).
 * One hub for each class gives Axiom 4 ({@link States}).
 */
public final class GraphCompiler {
  private final Genome genome;
  private final CompileOptions options;
  private final Progress progress;
  private final Checkpoints checkpoints;
  private int exactLength;
  private int stopWords;

  private GraphCompiler(Genome genome, CompileOptions options, Progress progress) {
    this.genome = genome;
    this.options = options;
    this.progress = progress;
    progress.stage("Placing checkpoints", -1);
    this.checkpoints = new Checkpoints(genome.graph(), options);
  }

  public static GenomeIndex compile(Genome genome, CompileOptions options, Progress progress) {
    return new GraphCompiler(genome, options, progress).compile();
  }

  private GenomeIndex compile() {
    long heap = Runtime.getRuntime().maxMemory();
    BuildMemory.require(genome.graph().length(), checkpoints.count(), heap);
    States states = PullBack.apply(checkpoints, sort(), new Workers(options.threads()), progress);
    List<EdgeTable> tables = EdgeLinker.link(checkpoints, states, options, progress);
    long epsilonEdges = states.count() - states.hubs().ones();
    // Epsilon edges only lead upwards, so no state is reached from a greater one.
    BitVector bMax = BitVector.allOnes(states.count());
    WheelerIndex automaton =
        new WheelerIndex(states.count(), tables, epsilonEdges, bMax, states.hubs());
    return new GenomeIndex(automaton, positions(states), genome, exactLength, stopWords);
  }

  private States sort() {
    ContextSorter.Result sorted = ContextSorter.sort(checkpoints, options, progress);
    exactLength = sorted.exactLength();
    stopWords = sorted.stopWords();
    if (!sorted.overBudget().isEmpty()) {
      warnOfDenseRegion(sorted.overBudget());
    }
    return sorted.states();
  }

  private PackedArray positions(States states) {
    long length = genome.graph().length();
    PackedArray ofCheckpoint = new PackedArray(checkpoints.count(), length);
    for (int chunk = 0; chunk < checkpoints.chunks(); chunk++) {
      checkpoints.forEachIn(chunk, ofCheckpoint::initialize);
    }
    PackedArray ofState = new PackedArray(states.count(), length);
    Prefetch prefetch = new Prefetch();
    int[] ahead = new int[256];
    for (int from = 1, count; from < states.count(); from += count) {
      count = Math.min(ahead.length, states.count() - from);
      for (int i = 0; i < count; i++) {
        ahead[i] = states.checkpoint(from + i);
      }
      prefetch.keep(ofCheckpoint.touch(ahead, count));
      for (int i = 0; i < count; i++) {
        ofState.initialize(from + i, ofCheckpoint.get(ahead[i]));
      }
    }
    return ofState;
  }

  private void warnOfDenseRegion(BitSet crowded) {
    Location first = genome.locate(checkpoints.position(crowded.nextSetBit(0)));
    String target = first.target.toString();
    long start = first.start;
    long end = first.end;
    boolean elsewhere = false;
    for (int checkpoint : crowded.stream().toArray()) {
      Location other = genome.locate(checkpoints.position(checkpoint));
      if (other.target.toString().equals(target)) {
        start = Math.min(start, other.start);
        end = Math.max(end, other.end);
      } else {
        elsewhere = true;
      }
    }
    progress.notice(
        ("the graph is very dense within %s:%d-%d%s. Results stay exact, but searching there is"
                + " slower; --min-af or --pass-only (VCF), --paths-only (GFA) or a larger"
                + " --switch-after (alignment) would thin it")
            .formatted(target, start + 1, end, elsewhere ? " and elsewhere" : ""));
  }
}
