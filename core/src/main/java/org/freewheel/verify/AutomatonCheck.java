package org.freewheel.verify;

import java.util.Random;
import org.freewheel.automaton.Budget;
import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.Groups;
import org.freewheel.automaton.Text;
import org.freewheel.automaton.Verdict;
import org.freewheel.automaton.WheelerAxioms;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.Decoding;
import org.freewheel.index.IndexFile;
import org.freewheel.search.Acceptance;
import org.freewheel.search.PaperSearch;

/** Decodes a user's automaton, checks the four axioms, encodes it again, and replays its paths. */
final class AutomatonCheck {
  private static final int MOST_EDGES = 50;
  private static final int MOST_CHARACTERS = 10_000;

  private final AutomatonIndex index;
  private final Gnfa gnfa;
  private final Groups outgoing;
  private final Random random;

  AutomatonCheck(AutomatonIndex index, Random random) {
    int states = index.automaton().states();
    Fault.unless(
        index.names().size() == states && index.finals().size() == states,
        "the names or the final states do not fit the states");
    IndexCheck.checkEdges(index.epsilon(), states, 1);
    this.index = index;
    this.random = random;
    gnfa = Decoding.of(index);
    outgoing = gnfa.outgoing();
  }

  int run() {
    Verdict verdict = WheelerAxioms.check(gnfa, Budget.DEFAULT);
    Fault.unless(verdict instanceof Verdict.Wheeler, verdict.summary());
    Fault.unless(
        IndexFile.describe(AutomatonIndex.ofOrdered(gnfa)).equals(IndexFile.describe(index)),
        "the bit vectors or the counts do not follow from the edges");
    for (int path = 0; path < IndexCheck.PATHS; path++) {
      replay(random.nextBoolean() ? gnfa.initial() : random.nextInt(gnfa.states()));
    }
    return IndexCheck.PATHS;
  }

  private void replay(int start) {
    StringBuilder spelled = new StringBuilder();
    int state = start;
    for (int left = 1 + random.nextInt(MOST_EDGES); left > 0 && outgoing.size(state) > 0; left--) {
      int edge = outgoing.member(state, random.nextInt(outgoing.size(state)));
      if (spelled.length() + gnfa.label(edge).length() > MOST_CHARACTERS) {
        break;
      }
      spelled.append(gnfa.label(edge));
      state = gnfa.target(edge);
    }
    String pattern = spelled.toString();
    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), pattern);
    boolean found = search.lo(search.length()) <= state && state < search.hi(search.length());
    boolean mustAccept = start == gnfa.initial() && gnfa.isFinal(state);
    if (!found || (mustAccept && !Acceptance.accepts(index, pattern))) {
      throw new Fault("the search misses the path " + Text.quote(pattern));
    }
  }
}
