package org.freewheel.verify;

import java.util.Random;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Progress;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.EdgeTable;
import org.freewheel.index.GenomeIndex;
import org.freewheel.index.Index;
import org.freewheel.index.LabelCoding;
import org.freewheel.index.WheelerIndex;

/**
 * Finds what a checksum cannot: an index that was wrong when it was written. It checks that the
 * parts fit together, then that the search finds sampled paths. The sample is always the same.
 */
public final class IndexCheck {
  static final int PATHS = 2000;

  private static final long SEED = 1;

  private IndexCheck() {}

  /** Returns the number of paths replayed, or throws {@link BadInputException}. */
  public static int run(Index index, String name, Progress progress) {
    try {
      progress.stage("Checking the edges", index.automaton().edges());
      checkAutomaton(index.automaton(), LabelCoding.of(index), progress);
      progress.stage("Replaying paths", -1);
      Random random = new Random(SEED);
      return index instanceof GenomeIndex genome
          ? new GenomeCheck(genome, random).run()
          : new AutomatonCheck((AutomatonIndex) index, random).run();
    } catch (Fault e) {
      throw new BadInputException(name + ": the index is damaged: " + e.getMessage(), e);
    } catch (IndexOutOfBoundsException e) {
      throw new BadInputException(name + ": the index is damaged: a part points past another", e);
    }
  }

  private static void checkAutomaton(
      WheelerIndex automaton, LabelCoding labels, Progress progress) {
    int states = automaton.states();
    Fault.unless(
        states > 0 && automaton.bMax().size() == states && automaton.bMin().size() == states,
        "the bit vectors do not have one bit for each state");
    Fault.unless(
        automaton.bMin().get(0) && automaton.bMax().get(states - 1L),
        "an epsilon walk comes from outside the automaton");
    int shorter = 0;
    for (EdgeTable table : automaton.tables()) {
      Fault.unless(table.labelLength() > shorter, "the edge tables are out of order");
      shorter = table.labelLength();
      checkEdges(table, states, labels.codes(shorter));
      progress.advance(table.size());
    }
  }

  static void checkEdges(EdgeTable table, int states, long labelCodes) {
    Fault.unless(table.edgesBefore(labelCodes, 0) == table.size(), "an edge has no label");
    int previous = 0;
    for (int edge = 0; edge < table.size(); edge++) {
      int target = table.target(edge);
      Fault.unless(target >= previous, "the edges of one label length cross");
      Fault.unless(target < states, "an edge leads to no state");
      previous = target;
    }
  }
}
