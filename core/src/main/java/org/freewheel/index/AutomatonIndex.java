package org.freewheel.index;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freewheel.automaton.Budget;
import org.freewheel.automaton.EpsilonWalks;
import org.freewheel.automaton.Gnfa;
import org.freewheel.automaton.Text;
import org.freewheel.automaton.Trimming;
import org.freewheel.automaton.WheelerOrder;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.dot.DotReader;
import org.freewheel.succinct.BitVector;
import org.freewheel.succinct.Texts;

/**
 * The index of an automaton that the user gave.
 *
 * @param epsilon the epsilon edges, which no search needs; they are kept to draw and verify
 */
public record AutomatonIndex(
    WheelerIndex automaton, LabelCoding labels, BitVector finals, EdgeTable epsilon, Texts names)
    implements Index {

  /** Reads, trims, orders and indexes. An automaton not shown to be Wheeler is refused. */
  public static AutomatonIndex ofDot(Input dot, Progress progress) {
    progress.stage("Reading the automaton", -1);
    return of(DotReader.read(dot), progress);
  }

  /** Trims, orders and indexes. An automaton not shown to be Wheeler is refused. */
  public static AutomatonIndex of(Gnfa gnfa, Progress progress) {
    progress.stage("Ordering the states", -1);
    Gnfa trimmed = Trimming.apply(gnfa, progress);
    return ofOrdered(WheelerOrder.find(trimmed, Budget.DEFAULT).orRefuse(gnfa.origin()));
  }

  /** Takes linear time. The states must be numbered in a Wheeler order. */
  public static AutomatonIndex ofOrdered(Gnfa gnfa) {
    LabelCoding labels = LabelCoding.of(gnfa.labels(), gnfa.states());
    Int2ObjectSortedMap<IntList> edgesByLength = new Int2ObjectAVLTreeMap<>();
    int[] lengths = gnfa.labels().stream().mapToInt(Text::length).toArray();
    for (int edge = gnfa.epsilonEdges(); edge < gnfa.edges(); edge++) {
      edgesByLength.computeIfAbsent(lengths[gnfa.labelId(edge)], k -> new IntArrayList()).add(edge);
    }
    long[] codes = gnfa.labels().stream().mapToLong(labels::code).toArray();
    List<EdgeTable> tables = new ArrayList<>();
    edgesByLength.forEach(
        (k, edges) -> tables.add(table(gnfa, edges.toIntArray(), k, labels.codes(k), codes)));
    EpsilonWalks walks = new EpsilonWalks(gnfa);
    return new AutomatonIndex(
        new WheelerIndex(
            gnfa.states(), List.copyOf(tables), gnfa.epsilonEdges(), walks.bMax(), walks.bMin()),
        labels,
        BitVector.of(gnfa.states(), state -> gnfa.isFinal((int) state)),
        table(gnfa, IntStream.range(0, gnfa.epsilonEdges()).toArray(), 0, 1, codes),
        Texts.of(gnfa.states(), gnfa::name));
  }

  private static EdgeTable table(
      Gnfa gnfa, int[] edges, int labelLength, long labelCodes, long[] codeOfLabel) {
    EdgeTable.Builder table =
        new EdgeTable.Builder(labelLength, labelCodes, gnfa.states(), edges.length);
    for (int edge : edges) {
      table.add(codeOfLabel[gnfa.labelId(edge)], gnfa.source(edge), gnfa.target(edge));
    }
    return table.build();
  }

  @Override
  public Map<String, Object> info() {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("source", "automaton");
    info.put("alphabet_size", labels.alphabetSize());
    info.put("final_states", finals.ones());
    info.put(
        "bases",
        automaton.tables().stream().mapToLong(t -> (long) t.labelLength() * t.size()).sum());
    info.put("alleles_indexed", 0);
    info.put("alleles_skipped", Map.of());
    return info;
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    automaton.write(out);
    labels.write(out);
    finals.write(out);
    epsilon.write(out);
    names.write(out);
  }

  public static AutomatonIndex read(BinaryInput in) throws IOException {
    WheelerIndex automaton = WheelerIndex.read(in);
    return new AutomatonIndex(
        automaton,
        LabelCoding.read(in),
        BitVector.read(in),
        EdgeTable.read(in, automaton.states()),
        Texts.read(in));
  }
}
