package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/** Applies the alleles of a VCF to the contigs of a FASTA, one choice at a time. */
final class VariantOracle implements Oracle {
  private record Allele(String label, int start, int end, String added) {
    boolean isInsertion() {
      return start == end;
    }
  }

  private record Span(boolean reverse, String contig, long start, long end) {}

  private final Map<String, String> contigs;
  private final Map<String, List<List<Allele>>> startingAt = new HashMap<>();

  VariantOracle(String fasta, String vcf) {
    contigs = Letters.parseFasta(fasta);
    contigs.forEach(
        (name, letters) ->
            startingAt.put(
                name, new ArrayList<>(Collections.nCopies(letters.length() + 1, List.of()))));
    vcf.lines().filter(line -> !line.startsWith("#")).forEach(line -> addRecord(line.split("\t")));
  }

  @Override
  public String randomWalk(Random random, int length) {
    String contig = Letters.pick(random, List.copyOf(contigs.keySet()));
    String letters = contigs.get(contig) + "N";
    StringBuilder walk = new StringBuilder();
    int skipped = random.nextInt(3);
    int point = random.nextInt(letters.length());
    boolean hasInserted = false;
    while (walk.length() < skipped + length && point < letters.length()) {
      List<Allele> choices = startingAt.get(contig).get(point);
      Allele allele =
          choices.isEmpty() || random.nextInt(3) == 0 ? null : Letters.pick(random, choices);
      if (allele == null || (hasInserted && allele.isInsertion())) {
        allele = new Allele("", point, point + 1, letters.substring(point, point + 1));
      }
      walk.append(allele.added);
      point = allele.end;
      hasInserted = allele.isInsertion();
    }
    String read = walk.substring(Math.min(skipped, walk.length())).replaceFirst("N.*", "");
    return read.substring(0, Math.min(length, read.length()));
  }

  @Override
  public void check(String read, List<Row> rows) {
    Map<Span, Integer> expected = new HashMap<>();
    for (String contig : contigs.keySet()) {
      for (boolean reverse : List.of(false, true)) {
        Search search = new Search(contig, read, reverse, allele -> true);
        expected.putAll(search.from(0, contigs.get(contig).length()));
      }
    }
    Oracle.assertEachOnce(read, rows.stream().map(VariantOracle::span).toList(), expected.keySet());
    for (Row row : rows) {
      List<String> labels = row.alleles().isEmpty() ? List.of() : List.of(row.alleles().split(","));
      Search withThese =
          new Search(row.target(), read, row.reverse(), allele -> labels.contains(allele.label));
      assertThat(labels)
          .as("the fewest alleles of %s in %s", read, row)
          .hasSize(expected.get(span(row)));
      assertThat(withThese.from((int) Math.max(0, row.start() - 1000), (int) row.start()))
          .as("%s spelled by %s", read, row)
          .containsEntry(span(row), labels.size());
      assertThat(row.targetLength()).isEqualTo(contigs.get(row.target()).length());
    }
  }

  private static Span span(Row row) {
    return new Span(row.reverse(), row.target(), row.start(), row.end());
  }

  private void addRecord(String[] columns) {
    for (String alt : columns[4].split(",")) {
      if (alt.matches("[ACGTN]+") && !alt.equals(columns[3])) {
        Allele allele = trim(Integer.parseInt(columns[1]), columns[3], alt);
        List<Allele> here = new ArrayList<>(startingAt.get(columns[0]).get(allele.start));
        here.add(allele);
        startingAt.get(columns[0]).set(allele.start, here);
      }
    }
  }

  private static Allele trim(int position, String ref, String alt) {
    StringBuilder removed = new StringBuilder(ref);
    StringBuilder added = new StringBuilder(alt);
    dropSharedStart(removed.reverse(), added.reverse(), 1);
    int start = position - 1 + dropSharedStart(removed.reverse(), added.reverse(), 0);
    dropSharedStart(removed.reverse(), added.reverse(), 0);
    return new Allele(
        position + ":" + ref + ">" + alt,
        start,
        start + removed.length(),
        added.reverse().toString());
  }

  private static int dropSharedStart(StringBuilder a, StringBuilder b, int leave) {
    int dropped = 0;
    for (; Math.min(a.length(), b.length()) > leave && a.charAt(0) == b.charAt(0); dropped++) {
      a.deleteCharAt(0);
      b.deleteCharAt(0);
    }
    return dropped;
  }

  /** The spans that spell a read on one strand of one contig, each with its fewest alleles. */
  private final class Search {
    private final String contig;
    private final String letters;
    private final List<List<Allele>> alleles;
    private final String pattern;
    private final boolean reverse;
    private final Predicate<Allele> isAllowed;
    private final Map<List<Object>, Integer> fewestAfterAllele = new HashMap<>();
    private final Map<Span, Integer> found = new HashMap<>();

    Search(String contig, String read, boolean reverse, Predicate<Allele> isAllowed) {
      this.contig = contig;
      this.reverse = reverse;
      this.isAllowed = isAllowed;
      letters = contigs.get(contig);
      alleles = startingAt.get(contig);
      pattern = (reverse ? Letters.reverseComplement(read) : read).replace('N', '?');
    }

    Map<Span, Integer> from(int firstPoint, int lastPoint) {
      for (int point = firstPoint; point <= lastPoint; point++) {
        if (matches(point, 0)) {
          extend(point, point + 1, 1, true, 0);
        }
        for (Allele allele : alleles.get(point)) {
          for (int skipped = 0; skipped < allele.added.length(); skipped++) {
            take(allele, skipped, point + (keepsLength(allele) ? skipped : 0), 0, 1);
          }
        }
      }
      return found;
    }

    private void extend(int start, int firstPoint, int firstDone, boolean mayInsert, int count) {
      int point = firstPoint;
      for (int done = firstDone; done < pattern.length(); done++, point++) {
        for (Allele allele : alleles.get(point)) {
          if (mayInsert || point > firstPoint || !allele.isInsertion()) {
            take(allele, 0, start, done, count + 1);
          }
        }
        if (!matches(point, done)) {
          return;
        }
      }
      found.merge(new Span(reverse, contig, start, point), count, Math::min);
    }

    private void take(Allele allele, int skipped, int start, int done, int count) {
      int length = Math.min(allele.added.length() - skipped, pattern.length() - done);
      if (!isAllowed.test(allele) || !pattern.regionMatches(done, allele.added, skipped, length)) {
        return;
      }
      List<Object> state = List.of(start, allele, skipped, done);
      if (count < fewestAfterAllele.getOrDefault(state, Integer.MAX_VALUE)) {
        fewestAfterAllele.put(state, count);
        int end = keepsLength(allele) ? allele.start + skipped + length : allele.end;
        extend(start, end, done + length, !allele.isInsertion(), count);
      }
    }

    private boolean matches(int point, int done) {
      return point < letters.length() && letters.charAt(point) == pattern.charAt(done);
    }

    private static boolean keepsLength(Allele allele) {
      return allele.added.length() == allele.end - allele.start;
    }
  }
}
