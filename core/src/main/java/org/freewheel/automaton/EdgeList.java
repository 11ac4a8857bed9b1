package org.freewheel.automaton;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Edges as they are collected: in any order, perhaps repeated, with each label stored once. */
final class EdgeList {
  private final Object2IntMap<String> idOfLabel = new Object2IntOpenHashMap<>();
  private final IntArrayList labelIds = new IntArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  void add(int source, int target, String label) {
    labelIds.add(idOfLabel.computeIfAbsent(label, unused -> idOfLabel.size()));
    sources.add(source);
    targets.add(target);
  }

  EdgeList copy() {
    EdgeList copy = new EdgeList();
    copy.idOfLabel.putAll(idOfLabel);
    copy.labelIds.addAll(labelIds);
    copy.sources.addAll(sources);
    copy.targets.addAll(targets);
    return copy;
  }

  int size() {
    return sources.size();
  }

  int labelId(int edge) {
    return labelIds.getInt(edge);
  }

  int source(int edge) {
    return sources.getInt(edge);
  }

  int target(int edge) {
    return targets.getInt(edge);
  }

  /** Renumbers the labels in colexicographic order and returns them. */
  List<String> sortLabels() {
    List<String> sorted = idOfLabel.keySet().stream().sorted(Text::compareColex).toList();
    int[] newId = new int[sorted.size()];
    for (int id = 0; id < newId.length; id++) {
      newId[idOfLabel.put(sorted.get(id), id)] = id;
    }
    for (int edge = 0; edge < size(); edge++) {
      labelIds.set(edge, newId[labelId(edge)]);
    }
    return sorted;
  }

  /** One of each edge, by label id, source and target. */
  int[] distinctInOrder(int states) {
    int bound = Math.max(states, idOfLabel.size());
    int[] order =
        Groups.sort(Groups.upTo(size()), bound, this::labelId, this::source, this::target);
    return IntStream.range(0, size())
        .filter(i -> i == 0 || !same(order[i - 1], order[i]))
        .map(i -> order[i])
        .toArray();
  }

  private boolean same(int edge, int other) {
    return labelId(edge) == labelId(other)
        && source(edge) == source(other)
        && target(edge) == target(other);
  }
}
