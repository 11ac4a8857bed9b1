package org.freewheel.automaton;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.freewheel.base.BadInputException;

/** Collects a {@link Gnfa}. States are numbered in the order in which they are first named. */
public final class GnfaBuilder {
  private static final int UNMARKED = -1;

  private final String origin;
  private final Object2IntMap<String> stateOfName = new Object2IntOpenHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final BitSet finals = new BitSet();
  private final EdgeList edges = new EdgeList();
  private int initial = UNMARKED;

  /** The origin is the file, or whatever else messages should call the automaton. */
  public GnfaBuilder(String origin) {
    this.origin = origin;
  }

  /** The state of this name, which is added if it is new. */
  public int state(String name) {
    int state = stateOfName.computeIfAbsent(name, unused -> names.size());
    if (state == names.size()) {
      names.add(name);
    }
    return state;
  }

  public int states() {
    return names.size();
  }

  /** The empty label makes an epsilon edge. */
  public void edge(int source, int target, String label) {
    edges.add(source, target, label);
  }

  public void setInitial(int state) {
    initial = state;
  }

  public void setFinal(int state, boolean isFinal) {
    finals.set(state, isFinal);
  }

  /**
   * With no state marked final, all are. With none marked initial, it is the only one without
   * incoming edges; where several have none, a new state leads to them by epsilon.
   */
  public Gnfa build() {
    if (names.isEmpty()) {
      throw new BadInputException(origin + ": the automaton has no states");
    }
    if (initial != UNMARKED) {
      return automaton(names, initial, edges);
    }
    BitSet starts = new BitSet();
    starts.set(0, states());
    for (int edge = 0; edge < edges.size(); edge++) {
      starts.clear(edges.target(edge));
    }
    if (starts.isEmpty()) {
      throw new BadInputException(
          origin + ": every state has an incoming edge, so one must be marked initial=true");
    }
    return starts.cardinality() == 1
        ? automaton(names, starts.nextSetBit(0), edges)
        : withNewInitial(starts);
  }

  private Gnfa withNewInitial(BitSet starts) {
    String name = "(initial)";
    while (stateOfName.containsKey(name)) {
      name += "'";
    }
    List<String> moreNames = new ArrayList<>(names);
    moreNames.add(name);
    EdgeList moreEdges = edges.copy();
    starts.stream().forEach(start -> moreEdges.add(states(), start, ""));
    return automaton(moreNames, states(), moreEdges);
  }

  private Gnfa automaton(List<String> allNames, int start, EdgeList allEdges) {
    BitSet accepting = (BitSet) finals.clone();
    if (accepting.isEmpty()) {
      accepting.set(0, allNames.size());
    }
    return new Gnfa(origin, allNames, start, accepting, allEdges);
  }
}
