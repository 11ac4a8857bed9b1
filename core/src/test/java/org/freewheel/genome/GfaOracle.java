package org.freewheel.genome;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Walks a GFA base by base, through both orientations of every segment. */
final class GfaOracle implements Oracle {
  /** A base of a step such as {@code >s1}, or the point before that base. */
  private record Spot(String step, int offset) {}

  private record Match(Spot first, Spot last) {}

  private final Map<String, String> letters = new LinkedHashMap<>();
  private final Map<String, Map<String, Integer>> overlaps = new HashMap<>();
  private final Map<Spot, Spot> samePlace = new HashMap<>();
  private boolean overlapsAgree = true;

  GfaOracle(String gfa) {
    List<String[]> lines = gfa.lines().map(line -> line.split("\\s+")).toList();
    for (String[] line : ofType(lines, "S")) {
      letters.put(">" + line[1], Letters.clean(line[2]));
      letters.put("<" + line[1], Letters.reverseComplement(Letters.clean(line[2])));
    }
    letters.keySet().forEach(step -> overlaps.put(step, new LinkedHashMap<>()));
    for (String[] line : ofType(lines, "L")) {
      link(
          step(line[1] + line[2]),
          step(line[3] + line[4]),
          Integer.parseInt(line[5].replace("M", "")));
    }
    for (String[] line : ofType(lines, "P")) {
      linkAll(Arrays.stream(line[2].split(",")).map(GfaOracle::step).toList());
    }
    for (String[] line : ofType(lines, "W")) {
      linkAll(steps(line[6]));
    }
  }

  @Override
  public String randomWalk(Random random, int length) {
    String step = Letters.pick(random, List.copyOf(letters.keySet()));
    List<Spot> choices = List.of(new Spot(step, random.nextInt(letters.get(step).length())));
    StringBuilder walk = new StringBuilder();
    while (walk.length() < length && !choices.isEmpty()) {
      Spot base = Letters.pick(random, choices);
      walk.append(letter(base));
      choices = basesAfter(base);
    }
    return walk.toString().replaceFirst("N.*", "");
  }

  @Override
  public void check(String read, List<Row> rows) {
    rows.forEach(row -> checkWalk(read, row));
    List<Match> found =
        new ArrayList<>(rows.stream().map(row -> match(row, row.reverse())).toList());
    if (read.equals(Letters.reverseComplement(read))) {
      // The forward strand's row stands for the mirror image too.
      assertThat(rows).as("the rows of the palindrome %s", read).noneMatch(Row::reverse);
      Set<Match> forward = Set.copyOf(found);
      rows.stream().map(row -> match(row, true)).filter(not(forward::contains)).forEach(found::add);
    }
    Oracle.assertEachOnce(read, found, matches(read));
  }

  /** Asserts that the row's walk exists, spells the read and has no step to spare. */
  void checkWalk(String read, Row row) {
    String pattern = row.reverse() ? Letters.reverseComplement(read) : read;
    List<String> steps = steps(row.target());
    boolean[] spelled = new boolean[pattern.length()];
    int end = 0;
    for (int i = 0; i < steps.size(); i++) {
      int start = i == 0 ? 0 : end - overlaps.get(steps.get(i - 1)).get(steps.get(i));
      if (overlapsAgree && i > 0) {
        assertThat(row.start() < start && end < row.end()).as("%s is minimal", row).isTrue();
      }
      String segment = letters.get(steps.get(i));
      end = start + segment.length();
      for (int at = (int) Math.max(start, row.start()); at < Math.min(end, row.end()); at++) {
        int offset = (int) (at - row.start());
        spelled[offset] |= segment.charAt(at - start) == pattern.charAt(offset);
      }
    }
    assertThat(row.targetLength()).as("the length of %s", row).isEqualTo(end);
    assertThat(row.end() - row.start()).isEqualTo(pattern.length());
    assertThat(spelled).as("%s spells %s", row, pattern).doesNotContain(false);
  }

  private Set<Match> matches(String read) {
    Set<Match> matches = new HashSet<>();
    letters.forEach(
        (step, segment) -> {
          String start = read.substring(0, 1);
          for (int at = segment.indexOf(start); at >= 0; at = segment.indexOf(start, at + 1)) {
            Spot first = new Spot(step, at);
            lastBases(first, read)
                .forEach(last -> matches.add(new Match(place(first), place(last))));
          }
        });
    return matches;
  }

  private Set<Spot> lastBases(Spot first, String read) {
    Set<Spot> bases = Set.of(first);
    for (int done = 1; done < read.length() && !bases.isEmpty(); done++) {
      Set<Spot> next = new HashSet<>();
      for (Spot base : bases) {
        for (Spot after : basesAfter(base)) {
          if (letter(after) == read.charAt(done)) {
            next.add(after);
          }
        }
      }
      bases = next;
    }
    return bases;
  }

  /** A walk passes to the next segment at either end of their overlap. */
  private List<Spot> basesAfter(Spot base) {
    List<Spot> points = new ArrayList<>(List.of(new Spot(base.step, base.offset + 1)));
    for (int i = 0; i < points.size(); i++) {
      int rest = length(points.get(i).step) - points.get(i).offset;
      for (Map.Entry<String, Integer> link : overlaps.get(points.get(i).step).entrySet()) {
        Spot there = new Spot(link.getKey(), link.getValue() - rest);
        if ((rest == 0 || rest == link.getValue()) && !points.contains(there)) {
          points.add(there);
        }
      }
    }
    points.removeIf(point -> point.offset == length(point.step));
    return points;
  }

  /** Where the read itself lies, which for the reverse strand is the walk's mirror image. */
  private Match match(Row row, boolean reverse) {
    List<String> steps = steps(row.target());
    String lastStep = steps.get(steps.size() - 1);
    Spot first = new Spot(steps.get(0), (int) row.start());
    Spot last = new Spot(lastStep, (int) (length(lastStep) - 1 - (row.targetLength() - row.end())));
    return reverse
        ? new Match(place(mirror(last)), place(mirror(first)))
        : new Match(place(first), place(last));
  }

  private void linkAll(List<String> steps) {
    for (int i = 1; i < steps.size(); i++) {
      if (!overlaps.get(steps.get(i - 1)).containsKey(steps.get(i))) {
        link(steps.get(i - 1), steps.get(i), 0);
      }
    }
  }

  private void link(String from, String to, int overlap) {
    linkOneWay(from, to, overlap);
    linkOneWay(mirror(to), mirror(from), overlap);
  }

  private void linkOneWay(String from, String to, int overlap) {
    overlaps.get(from).put(to, overlap);
    for (int i = 0; i < overlap; i++) {
      Spot left = place(new Spot(from, length(from) - overlap + i));
      Spot right = place(new Spot(to, i));
      if (letter(left) != letter(right)) {
        overlapsAgree = false;
      } else if (!left.equals(right)) {
        samePlace.put(left, right);
      }
    }
  }

  private Spot place(Spot base) {
    return samePlace.containsKey(base) ? place(samePlace.get(base)) : base;
  }

  private char letter(Spot base) {
    return letters.get(base.step).charAt(base.offset);
  }

  private int length(String step) {
    return letters.get(step).length();
  }

  private Spot mirror(Spot base) {
    return new Spot(mirror(base.step), length(base.step) - 1 - base.offset);
  }

  private static String mirror(String step) {
    return (step.startsWith(">") ? "<" : ">") + step.substring(1);
  }

  private static String step(String signed) {
    return (signed.endsWith("+") ? ">" : "<") + signed.substring(0, signed.length() - 1);
  }

  private static List<String> steps(String walk) {
    return List.of(walk.split("(?=[<>])"));
  }

  private static List<String[]> ofType(List<String[]> lines, String type) {
    return lines.stream().filter(line -> line[0].equals(type)).toList();
  }
}
