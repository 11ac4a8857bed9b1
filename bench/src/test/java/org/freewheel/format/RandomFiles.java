package org.freewheel.format;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freewheel.base.Input;

/** Seeded input files in memory. */
public final class RandomFiles {
  private RandomFiles() {}

  public static String bases(int length) {
    Random random = new Random(length);
    StringBuilder bases = new StringBuilder();
    while (bases.length() < length) {
      bases.append("ACGT".charAt(random.nextInt(4)));
    }
    return bases.toString();
  }

  public static Input of(String header, int records, IntFunction<String> record) {
    return Input.of(
        "benchmark",
        IntStream.range(0, records).mapToObj(record).collect(Collectors.joining("", header, "")));
  }

  /** A SNP every 250 bases of the contig {@code chr}. */
  public static Input snps(String genome) {
    return of(
        "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n",
        genome.length() / 250,
        i -> {
          char ref = genome.charAt(250 * i);
          char alt = ref == 'A' ? 'C' : 'A';
          return "chr\t" + (250 * i + 1) + "\t.\t" + ref + "\t" + alt + "\t.\tPASS\tAF=0.1\n";
        });
  }
}
