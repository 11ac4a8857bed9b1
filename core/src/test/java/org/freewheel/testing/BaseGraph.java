package org.freewheel.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.CompileOptions.Limits;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.BuildCounts;
import org.freewheel.genome.Coordinates;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Location;
import org.freewheel.graph.GraphBuilder;
import org.freewheel.graph.GraphPath;
import org.freewheel.index.GenomeIndex;

/**
 * A graph with one letter a vertex and a naive walk: the simple twin of compiling and searching.
 */
public final class BaseGraph {
  /** The first and last base of a match. */
  public record Span(long first, long last) {}

  private final StringBuilder letters = new StringBuilder();
  private final List<Set<Integer>> successors = new ArrayList<>();
  private final GraphBuilder builder = new GraphBuilder();

  /** A few sequences that repeat themselves and each other, with SNPs, indels and cycles. */
  public static BaseGraph random(Random random, int maxLength) {
    BaseGraph graph = new BaseGraph();
    String alphabet = random.nextInt(3) == 0 ? "AT" : "ACGT";
    for (int sequences = 1 + random.nextInt(3); sequences > 0; sequences--) {
      graph.add(graph.repetitive(random, alphabet, 1 + random.nextInt(maxLength)));
    }
    int bases = graph.letters.length();
    for (int edits = random.nextInt(2 + bases / (2 + random.nextInt(20))); edits > 0; edits--) {
      int from = random.nextInt(bases);
      int kind = random.nextInt(12);
      if (kind == 0) {
        graph.link(from, random.nextInt(graph.letters.length()));
      } else if (kind < 3) {
        graph.link(from, Math.min(bases - 1, from + 2 + random.nextInt(9)));
      } else {
        int inserted = kind < 5 ? 1 + random.nextInt(12) : 1;
        int first = graph.add(letters(random, alphabet, inserted));
        graph.link(from, first);
        graph.link(first + inserted - 1, Math.min(bases - 1, from + (kind < 5 ? 1 : 2)));
      }
    }
    return graph;
  }

  /** Limits so small that hubs, stop words, short rounds and dense windows all occur. */
  public static CompileOptions randomOptions(Random random) {
    Limits limits =
        random.nextInt(6) == 0
            ? new Limits(256, 24, 16, 2000, 32)
            : new Limits(
                1 + random.nextInt(40),
                1 + random.nextInt(20),
                1 + random.nextInt(6),
                random.nextInt(100),
                1 + random.nextInt(8));
    return new CompileOptions(1 + random.nextInt(8), 1, limits);
  }

  public static String letters(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    // Random.ints takes the low bits, which repeat after 2^18 letters.
    while (text.length() < length) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  public static String reverseComplement(String bases) {
    StringBuilder complement = new StringBuilder();
    bases.chars().forEach(base -> complement.append("NTGCA".charAt("ACGT".indexOf(base) + 1)));
    return complement.reverse().toString();
  }

  /** Adds a sequence and returns its first position. */
  public int add(String sequence) {
    int first = (int) builder.startSequence();
    builder.append(sequence.getBytes(StandardCharsets.US_ASCII), 0, sequence.length());
    letters.append(sequence);
    for (int base = first; base < letters.length(); base++) {
      successors.add(new TreeSet<>(base + 1 < letters.length() ? Set.of(base + 1) : Set.of()));
    }
    return first;
  }

  public void link(int from, int to) {
    builder.link(from, to);
    successors.get(from).add(to);
  }

  /** Locations are positions of the graph. Call it once. */
  public Genome toGenome() {
    return new Genome(
        builder.build(), new Positions(), new BuildCounts(Map.of(), Map.of(), Map.of()));
  }

  public GenomeIndex compile(CompileOptions options) {
    return GraphCompiler.compile(toGenome(), options, Progress.NONE);
  }

  /** The letters of a walk from a random base, of this length or until the graph ends. */
  public String randomWalk(Random random, int length) {
    StringBuilder walk = new StringBuilder();
    int base = random.nextInt(letters.length());
    while (walk.append(letters.charAt(base)).length() < length && !successors.get(base).isEmpty()) {
      List<Integer> next = List.copyOf(successors.get(base));
      base = next.get(random.nextInt(next.size()));
    }
    return walk.toString();
  }

  /** A walk, now and then with a changed letter or reverse complemented. */
  public String randomRead(Random random, int maxLength) {
    StringBuilder read = new StringBuilder(randomWalk(random, 1 + random.nextInt(maxLength)));
    if (random.nextInt(3) == 0) {
      read.setCharAt(random.nextInt(read.length()), "ACGT".charAt(random.nextInt(4)));
    }
    return random.nextInt(4) == 0 ? reverseComplement(read.toString()) : read.toString();
  }

  public Set<Span> spans(String pattern) {
    Set<Span> spans = new HashSet<>();
    for (int first = 0; first < letters.length(); first++) {
      Set<Integer> bases = matching(Set.of(first), pattern.charAt(0));
      for (int i = 1; i < pattern.length() && !bases.isEmpty(); i++) {
        bases = matching(after(bases), pattern.charAt(i));
      }
      for (int last : bases) {
        spans.add(new Span(first, last));
      }
    }
    return spans;
  }

  /** The length of the longest prefix of the pattern that some walk spells. */
  public int longestPrefix(String pattern) {
    Set<Integer> bases = new HashSet<>();
    for (int base = 0; base < letters.length(); base++) {
      bases.add(base);
    }
    for (int length = 0; length < pattern.length(); length++) {
      bases = matching(bases, pattern.charAt(length));
      if (bases.isEmpty()) {
        return length;
      }
      bases = after(bases);
    }
    return pattern.length();
  }

  private Set<Integer> matching(Set<Integer> bases, char letter) {
    return bases.stream()
        .filter(base -> letter != 'N' && letters.charAt(base) == letter)
        .collect(Collectors.toSet());
  }

  private Set<Integer> after(Set<Integer> bases) {
    return bases.stream()
        .flatMap(base -> successors.get(base).stream())
        .collect(Collectors.toSet());
  }

  private String repetitive(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      String known = letters + text.toString();
      int kind = random.nextInt(20);
      if (kind == 0) {
        text.append('N');
      } else if (kind < 3) {
        text.append(letters(random, alphabet, 1 + random.nextInt(4)).repeat(random.nextInt(15)));
      } else if (kind < 11 && !known.isEmpty()) {
        int from = random.nextInt(known.length());
        text.append(known, from, Math.min(known.length(), from + random.nextInt(80)));
      } else {
        text.append(letters(random, alphabet, 1 + random.nextInt(20)));
      }
    }
    return text.substring(0, length);
  }

  private static final class Positions implements Coordinates {
    @Override
    public Kind kind() {
      return Kind.CONTIGS;
    }

    @Override
    public void place(GraphPath path, Location location) {
      location.target.clear().appendNumber(path.nodes.size());
      location.start = path.firstBase;
      location.end = path.lastBase;
      location.startKey = path.firstBase;
      location.endKey = path.lastBase;
    }

    @Override
    public int detours(int from, int to) {
      return 0;
    }

    @Override
    public void write(BinaryOutput out) {
      // Positions need no table.
    }
  }
}
