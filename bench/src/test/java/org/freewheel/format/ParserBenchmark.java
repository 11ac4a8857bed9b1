package org.freewheel.format;

import org.freewheel.Microbenchmark;
import org.freewheel.base.Input;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaReader;
import org.freewheel.format.vcf.VcfReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time for one record: a read of 150 bases, a SNP, or a segment of 150 bases and its link. */
@State(Scope.Thread)
@OperationsPerInvocation(ParserBenchmark.RECORDS)
public class ParserBenchmark extends Microbenchmark {
  static final int RECORDS = 100_000;

  private final String genome = RandomFiles.bases(250 * RECORDS);
  private final Input fastq =
      RandomFiles.of(
          "", RECORDS, i -> "@r" + i + "\n" + bases(i) + "\n+\n" + "I".repeat(150) + "\n");
  private final Input fasta = RandomFiles.of("", RECORDS, i -> ">r" + i + "\n" + bases(i) + "\n");
  private final Input vcf = RandomFiles.snps(genome);
  private final Input gfa =
      RandomFiles.of(
          "H\tVN:Z:1.0\n",
          RECORDS,
          i -> "S\t%d\t%s\nL\t%d\t+\t%d\t+\t0M\n".formatted(i, bases(i), i / 2, i));

  @Benchmark
  public long fastq() {
    return countBases(fastq);
  }

  @Benchmark
  public long fasta() {
    return countBases(fasta);
  }

  @Benchmark
  public long vcf() {
    long positions = 0;
    try (VcfReader records = new VcfReader(vcf)) {
      while (records.next()) {
        positions += records.position();
      }
    }
    return positions;
  }

  @Benchmark
  public Gfa gfa() {
    return GfaReader.read(gfa, false, null);
  }

  private String bases(int record) {
    return genome.substring(250 * record, 250 * record + 150);
  }

  private static long countBases(Input file) {
    long bases = 0;
    Read read = new Read();
    try (ReadReader reads = ReadReader.open(file)) {
      while (reads.next(read)) {
        bases += read.sequenceEnd - read.sequenceStart;
      }
    }
    return bases;
  }
}
