package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Progress;
import org.freewheel.graph.Dna;
import org.freewheel.graph.GraphBuilder;

/**
 * Sweeps the columns of an alignment. In each, the rows with the same context form a group: they
 * share one base of the graph, a <i>site</i>, and any of them can continue a path of another. Rows
 * too young for a context share sites for as long as they have been the same.
 */
final class AlignmentGraph {
  private static final int NONE = -1;
  private static final int MAX_SITES = 1_000_000_000;

  private final String file;
  private final List<AlignedRow> rows;
  private final Group[] groups;
  private final Map<AlignedRow, Group> byContext =
      new Object2ObjectOpenCustomHashMap<>(AlignedRow.BY_CONTEXT);
  private final Long2ObjectMap<Group> byHistory = new Long2ObjectOpenHashMap<>();

  private final Bytes letters = new Bytes();
  private final IntArrayList columns = new IntArrayList();
  // The site that will follow each site in the graph's text, and the links that this leaves over.
  private final IntArrayList followers = new IntArrayList();
  private final LongSet otherLinks = new LongOpenHashSet();

  /** Rows that are interchangeable after a column. */
  private static final class Group {
    /** The site of the rows that have a base in the column. */
    int site = NONE;

    /** The sites that the next base of any of the rows can follow. */
    final IntSet ends = new IntArraySet();
  }

  AlignmentGraph(String file, List<AlignedRow> rows) {
    this.file = file;
    this.rows = rows;
    groups = new Group[rows.size()];
    Arrays.fill(groups, new Group());
  }

  Genome build(Progress progress) {
    int width = rows.get(0).width();
    progress.stage("Building the graph", width);
    for (int column = 0; column < width; column++) {
      byContext.clear();
      byHistory.clear();
      for (int row = 0; row < groups.length; row++) {
        groups[row] = advance(rows.get(row), groups[row], column);
      }
      progress.advance(1);
    }
    if (letters.isEmpty()) {
      throw new BadInputException(file + ": the alignment holds no bases");
    }
    GraphBuilder graph = new GraphBuilder();
    Coordinates coordinates = new ColumnCoordinates(width, layOut(graph));
    Map<String, Long> totals =
        Map.of("bases", graph.length(), "rows", (long) rows.size(), "columns", (long) width);
    return new Genome(graph.build(), coordinates, new BuildCounts(totals, Map.of(), Map.of()));
  }

  private Group advance(AlignedRow row, Group before, int column) {
    int code = row.advance(column);
    if (code == Dna.OTHER) {
      return new Group();
    }
    if (code == AlignedRow.GAP && !row.hasContext()) {
      return before;
    }
    Group group =
        row.hasContext()
            ? byContext.computeIfAbsent(row, key -> new Group())
            : byHistory.computeIfAbsent(4L * before.site + code, key -> new Group());
    if (code == AlignedRow.GAP) {
      group.ends.addAll(before.ends);
      return group;
    }
    if (group.site == NONE) {
      group.site = addSite(code, column);
      group.ends.add(group.site);
    }
    before.ends.forEach(end -> link(end, group.site));
    return group;
  }

  private int addSite(int code, int column) {
    if (letters.length() == MAX_SITES) {
      throw new BadInputException(
          file + ": the rows differ in more than the limit of " + MAX_SITES + " bases");
    }
    letters.appendByte(Dna.letter(code));
    columns.add(column);
    followers.add(NONE);
    return letters.length() - 1;
  }

  private void link(int from, int to) {
    if (followers.getInt(from) == NONE) {
      followers.set(from, to);
    } else if (followers.getInt(from) != to) {
      otherLinks.add(((long) from << Integer.SIZE) | to);
    }
  }

  /** Appends the chains of followers, so the first row comes first, and returns their columns. */
  private RunMap layOut(GraphBuilder graph) {
    RunMap.Builder columnsByPosition = new RunMap.Builder();
    int[] positions = new int[letters.length()];
    Arrays.fill(positions, NONE);
    for (int head = 0; head < positions.length; head++) {
      if (positions[head] != NONE) {
        continue;
      }
      graph.startSequence();
      int site = head;
      for (; site != NONE && positions[site] == NONE; site = followers.getInt(site)) {
        positions[site] = (int) graph.length();
        graph.append(letters.array(), site, site + 1);
        columnsByPosition.add(columns.getInt(site), 1);
      }
      if (site != NONE) {
        graph.link(graph.length() - 1, positions[site]);
      }
    }
    otherLinks.forEach(
        link -> graph.link(positions[(int) (link >>> Integer.SIZE)], positions[(int) link]));
    return columnsByPosition.build();
  }
}
