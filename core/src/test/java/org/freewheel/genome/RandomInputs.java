package org.freewheel.genome;

import static org.freewheel.genome.Letters.pick;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Small, crowded inputs. Small alphabets make repeats and alleles that spell the same. */
final class RandomInputs {
  private static final List<String> ALPHABETS = List.of("ACGT", "AC", "AAAT", "ACGTACGTACGTN");

  private final Random random;
  private final String alphabet;

  /** Steps are twice a segment's number, plus 1 if reversed. */
  private record Link(int from, int to, int overlap) {}

  RandomInputs(Random random) {
    this.random = random;
    alphabet = pick(random, ALPHABETS);
  }

  /** Unsorted records that overlap, touch, repeat and lie at the ends of contigs. */
  Sample variants() {
    StringBuilder fasta = new StringBuilder();
    List<String> records = new ArrayList<>();
    String repeat = letters(random.nextInt(30));
    for (int contig = random.nextInt(3); contig >= 0; contig--) {
      String sequence =
          letters(random.nextInt(1, 12)) + (repeat + letters(3)).repeat(random.nextInt(3));
      fasta.append(">c").append(contig).append('\n').append(sequence).append('\n');
      for (int count = random.nextInt(sequence.length() + 4); count > 0; count--) {
        int start = random.nextInt(sequence.length());
        String ref =
            sequence.substring(start, Math.min(start + random.nextInt(1, 5), sequence.length()));
        String alts = random.nextInt(4) == 0 ? alt(ref) + "," + alt(ref) : alt(ref);
        records.add("c%d\t%d\t.\t%s\t%s\t.\t.\t.\n".formatted(contig, start + 1, ref, alts));
      }
    }
    Collections.shuffle(records, random);
    return Sample.ofReference(fasta.toString(), String.join("", records));
  }

  /** Cycles, self-loops and inversions; overlaps that are none, agree or may not, of any length. */
  Sample graph() {
    List<String> segments = new ArrayList<>();
    int longest = random.nextInt(2, 16);
    for (int count = random.nextInt(1, 9); count > 0; count--) {
      segments.add(letters(random.nextInt(1, longest)));
    }
    int style = random.nextInt(4);
    List<Link> links = links(segments, style > 0);
    for (int round = 0; style > 1 && round < 5; round++) {
      links.forEach(link -> copyOverlap(segments, link));
    }
    if (style == 3) {
      links.removeIf(link -> !agrees(segments, link));
    }
    return Sample.ofGraph(gfa(segments, links));
  }

  /** A segment for each k-mer of a text, linked wherever k - 1 bases agree. */
  Sample deBruijnGraph() {
    int k = random.nextInt(2, 7);
    String text = letters(random.nextInt(k, 30));
    Set<String> kmers = new TreeSet<>();
    for (int i = 0; i + k <= text.length(); i++) {
      if (!kmers.contains(Letters.reverseComplement(text.substring(i, i + k)))) {
        kmers.add(text.substring(i, i + k));
      }
    }
    List<String> segments = List.copyOf(kmers);
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < 2 * segments.size(); from++) {
      for (int to = 0; to < 2 * segments.size(); to++) {
        links.add(new Link(from, to, k - 1));
      }
    }
    links.removeIf(link -> !agrees(segments, link));
    return Sample.ofGraph(gfa(segments, links));
  }

  /** Rows that descend from one another, with substitutions and gaps. */
  Sample alignment() {
    List<String> rows = new ArrayList<>(List.of("A" + letters(random.nextInt(40))));
    for (int count = random.nextInt(7); count > 0; count--) {
      char[] row = pick(random, rows).toCharArray();
      for (int changes = random.nextInt(8); changes > 0; changes--) {
        row[random.nextInt(row.length)] =
            (alphabet + "---").charAt(random.nextInt(alphabet.length() + 3));
      }
      rows.add(new String(row));
    }
    StringBuilder fasta = new StringBuilder();
    rows.forEach(row -> fasta.append(">r" + fasta.length() + "\n" + row + "\n"));
    return Sample.ofAlignment(fasta.toString(), random.nextInt(1, 7));
  }

  private String letters(int length) {
    return Letters.random(random, alphabet, length);
  }

  private String alt(String ref) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> ref.substring(0, 1);
      case 2 -> ref.substring(ref.length() - 1);
      case 3 -> random.nextBoolean() ? ref + letters(random.nextInt(1, 4)) : letters(2) + ref;
      case 4 -> letters(ref.length());
      default -> letters(random.nextInt(1, 6));
    };
  }

  private List<Link> links(List<String> segments, boolean overlapping) {
    List<Link> links = new ArrayList<>();
    Set<List<Integer>> taken = new HashSet<>();
    for (int count = random.nextInt(2 * segments.size() + 1); count > 0; count--) {
      int from = 2 * random.nextInt(segments.size()) + (random.nextInt(5) == 0 ? 1 : 0);
      int to = 2 * random.nextInt(segments.size()) + (random.nextInt(5) == 0 ? 1 : 0);
      int shorter = Math.min(segments.get(from / 2).length(), segments.get(to / 2).length());
      if (taken.add(List.of(from, to))) {
        taken.add(List.of(to ^ 1, from ^ 1));
        links.add(new Link(from, to, overlapping ? random.nextInt(shorter + 1) : 0));
      }
    }
    return links;
  }

  private static void copyOverlap(List<String> segments, Link link) {
    String from = spell(segments, link.from);
    String to =
        from.substring(from.length() - link.overlap)
            + spell(segments, link.to).substring(link.overlap);
    segments.set(link.to / 2, link.to % 2 == 0 ? to : Letters.reverseComplement(to));
  }

  private static boolean agrees(List<String> segments, Link link) {
    return spell(segments, link.from).endsWith(spell(segments, link.to).substring(0, link.overlap));
  }

  private static String spell(List<String> segments, int step) {
    String letters = segments.get(step / 2);
    return step % 2 == 0 ? letters : Letters.reverseComplement(letters);
  }

  private String gfa(List<String> segments, List<Link> links) {
    List<String> lines = new ArrayList<>();
    for (int segment = 0; segment < segments.size(); segment++) {
      lines.add("S\ts" + segment + "\t" + spell(segments, 2 * segment) + "\n");
    }
    links.forEach(
        link ->
            lines.add("L\t%s\t%s\t%dM\n".formatted(name(link.from), name(link.to), link.overlap)));
    Collections.shuffle(lines, random);
    return String.join("", lines);
  }

  private static String name(int step) {
    return "s" + step / 2 + (step % 2 == 0 ? "\t+" : "\t-");
  }
}
