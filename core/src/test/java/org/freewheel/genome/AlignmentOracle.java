package org.freewheel.genome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Follows the rows of an alignment column by column, changing row wherever the rule allows. */
final class AlignmentOracle implements Oracle {
  private record Attempt(int startColumn, int done) {}

  private final List<String> rows;
  private final int width;
  // For each column and row, the rows whose last bases agree with its own there.
  private final BitSet[][] peers;

  AlignmentOracle(String fasta, int switchAfter) {
    rows = List.copyOf(Letters.parseFasta(fasta).values());
    width = rows.get(0).length();
    peers = new BitSet[width][rows.size()];
    String[] lastBases = new String[rows.size()];
    Arrays.fill(lastBases, "N".repeat(switchAfter));
    for (int column = 0; column < width; column++) {
      Map<String, BitSet> agreeing = new HashMap<>();
      for (int row = 0; row < rows.size(); row++) {
        if (rows.get(row).charAt(column) != '-') {
          lastBases[row] = lastBases[row].substring(1) + rows.get(row).charAt(column);
        }
        String key = lastBases[row].contains("N") ? "row " + row : lastBases[row];
        peers[column][row] = agreeing.computeIfAbsent(key, first -> new BitSet());
        peers[column][row].set(row);
      }
    }
  }

  @Override
  public String randomWalk(Random random, int length) {
    StringBuilder walk = new StringBuilder();
    int row = random.nextInt(rows.size());
    for (int column = random.nextInt(width); column < width && walk.length() < length; column++) {
      if (rows.get(row).charAt(column) != '-') {
        walk.append(rows.get(row).charAt(column));
      }
      row = Letters.pick(random, peers[column][row].stream().boxed().toList());
    }
    return walk.toString().replaceFirst("N.*", "");
  }

  @Override
  public void check(String read, List<Row> found) {
    List<Row> expected = locations(read, false);
    expected.addAll(locations(Letters.reverseComplement(read), true));
    Oracle.assertEachOnce(read, found, Set.copyOf(expected));
  }

  private List<Row> locations(String pattern, boolean reverse) {
    List<Row> locations = new ArrayList<>();
    BitSet all = new BitSet();
    all.set(0, rows.size());
    Map<Attempt, BitSet> attempts = new HashMap<>();
    for (int column = 0; column < width; column++) {
      attempts.put(new Attempt(column, 0), all);
      attempts = advance(attempts, column, pattern);
      for (Attempt attempt : List.copyOf(attempts.keySet())) {
        if (attempt.done == pattern.length()) {
          locations.add(
              new Row(reverse, "alignment", width, attempt.startColumn, column + 1, "", ""));
          attempts.remove(attempt);
        }
      }
    }
    return locations;
  }

  private Map<Attempt, BitSet> advance(Map<Attempt, BitSet> attempts, int column, String pattern) {
    Map<Attempt, BitSet> next = new HashMap<>();
    attempts.forEach(
        (attempt, alive) -> {
          for (int row = alive.nextSetBit(0); row >= 0; row = alive.nextSetBit(row + 1)) {
            char letter = rows.get(row).charAt(column);
            if (letter == '-' ? attempt.done > 0 : letter == pattern.charAt(attempt.done)) {
              Attempt longer =
                  new Attempt(attempt.startColumn, attempt.done + (letter == '-' ? 0 : 1));
              next.computeIfAbsent(longer, first -> new BitSet()).or(peers[column][row]);
            }
          }
        });
    return next;
  }
}
