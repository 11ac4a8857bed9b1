package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.FIGURE_1;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.READS;
import static org.freewheel.testing.Examples.VARIANTS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120) // A fault in the threads' turns would hang.
class QueryCommandTest {
  private static final String FASTA = ">c\nGATTACAGGCTTAACCGTGAGTCA\n";
  private static final String GFA =
      """
      S\ta\tGATTACAGG
      S\tb\tCTTAACCG
      S\tc\tTGAGTCA
      L\ta\t+\tb\t+\t0M
      L\tb\t+\tc\t+\t0M
      L\ta\t+\tc\t+\t0M
      P\tref\ta+,b+,c+\t*
      """;

  @TempDir Path folder;

  @Test
  void writesAHeaderAndARowForEachLocation() throws IOException {
    Path vcf =
        file("v.vcf", "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\nc\t7\t.\tA\tT\t.\t.\t.\n");
    Path fasta = file("g.fa", FASTA);
    Cli result =
        Cli.run(
            "query", "--reference", fasta, "--variants", vcf, "TTACTGGCTT", "CACGGTTAAG", "AAAA");

    assertThat(columns(result, 0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13))
        .containsExactly(
            "name,length,query_start,query_end,strand,target,start,end,alleles,truncated,accepted",
            "TTACTGGCTT,10,0,10,+,c,2,12,7:A>T,false,",
            "CACGGTTAAG,10,0,10,-,c,9,19,,false,",
            "AAAA,4,,,,,,,,,");
    assertThat(result.out()).contains("\tstrand\tlo\thi\ttail\t").endsWith("\t".repeat(12) + "\n");
  }

  @Test
  void automataGiveIntervalsAndAcceptanceAlsoWithoutAMatch() {
    Cli result = Cli.run("query", "--automaton", FIGURE_1, "bba", "cba");

    assertThat(columns(result, 0, 5, 6, 7, 8, 9, 13).subList(1, 4))
        .containsExactly("bba,2,4,0,3,,true", "bba,2,4,0,4,,true", "cba,2,2,,,,false");
  }

  @Test
  void textFromTheUserCannotBreakARow() throws IOException {
    Path dot = file("a.dot", "digraph { s -> \"t\tu\" [label=\"é\"] }");
    Cli result = Cli.run("query", "--automaton", dot, "é", "a\\b\n");

    assertThat(columns(result, 0, 1, 8))
        .containsExactly("name,length,target", "é,1,t\\tu", "a\\\\b\\n,4,");
  }

  @Test
  void optionsReachTheSearch() {
    assertThat(matches()).doesNotContain("sequencing_error").contains("reverse_strand");
    assertThat(matches("--strand", "forward")).doesNotContain("reverse_strand").contains("snp");
    assertThat(matches("--mode", "smem")).contains("sequencing_error");
    assertThat(matches("--mode", "smem", "--min-length", 100)).isEqualTo(matches());
  }

  @Test
  void limitsLocationsAndSaysSo() throws IOException {
    Path fasta = file("g.fa", ">c\n" + "A".repeat(40));
    Object[] query = {"query", "--reference", fasta, "--stride", 1, "AAAA", "--max-locations", 2};

    assertThat(columns(Cli.run(query), 12)).containsExactly("truncated", "true", "true");
    query[query.length - 1] = "all";
    assertThat(columns(Cli.run(query), 12)).hasSize(1 + 37).doesNotContain("true");
  }

  @Test
  void writesGafAndReferenceColumnsForGraphs() throws IOException {
    Path gfa = file("g.gfa", GFA);

    assertThat(Cli.run("query", "--graph", gfa, "--format", "gaf", "TACAGGTGAG", "AAAA").out())
        .isEqualTo("TACAGGTGAG\t10\t0\t10\t+\t>a>c\t16\t3\t13\t10\t10\t255\n");
    Cli table = Cli.run("query", "--graph", gfa, "--reference-path", "ref", "TACAGGCTTA", "AAAA");
    assertThat(columns(table, 8, 14, 15, 16))
        .containsExactly("target,ref_name,ref_start,ref_end", ">a>b,ref,3,13", ",,,");
    assertThat(columns(Cli.run("query", "--graph", gfa, "--paths-only", "TACAGGTGAG"), 8))
        .containsExactly("target", "");
    Cli.run("query", "--graph", gfa, "--format", "bed", "ACGT").fails(1, "--format bed needs");
  }

  @Test
  void alignmentsSwitchRowsWhereAsked() throws IOException {
    Path rows = file("a.fa", ">x\nGATTACAGGCTTAACC\n>y\nGCGGACAGGCTCGGTT\n");
    Object[] query = {"query", "--alignment", rows, "GATTACAGGCTCGG", "--switch-after", 4};

    assertThat(columns(Cli.run(query), 8, 9, 10)).endsWith("alignment,0,14");
    query[query.length - 1] = 8;
    assertThat(columns(Cli.run(query), 8, 9, 10)).endsWith(",,");
  }

  @Test
  void marksMatesInEveryFormat() throws IOException {
    Path pairs = file("r.fa", ">p\nTTACAGGCTT\n>p\nCACGGTTAAG\n>q/1\nAAAA\n>q/2\nTTACAGGCTT\n");
    Path fasta = file("g.fa", FASTA);
    Object[] query = {"query", "--reference", fasta, "--reads", pairs, "--interleaved", ""};

    query[query.length - 1] = "--format=tsv";
    assertThat(columns(Cli.run(query), 14)).containsExactly("mate", "1", "2", "1", "2");
    query[query.length - 1] = "--format=bed";
    assertThat(Cli.run(query).out().lines())
        .containsExactly("c\t2\t12\tp/1\t0\t+", "c\t9\t19\tp/2\t0\t-", "c\t2\t12\tq/2\t0\t+");
    query[query.length - 1] = "--format=gaf";
    Cli.run(query).fails(1, "--format gaf needs");
  }

  @Test
  void threadsKeepTheInputOrder() throws IOException {
    Path reads = file("r.fa", manyReads());
    Cli one = Cli.run("query", "--reference", GENOME, "--reads", reads, "--threads", 1);
    Cli four = Cli.run("query", "--reference", GENOME, "--reads", reads, "--threads", 4);

    assertThat(columns(one, 0).stream().skip(1).distinct().toList())
        .isEqualTo(IntStream.range(0, 20_000).mapToObj(Integer::toString).toList());
    assertThat(four).isEqualTo(one);
  }

  @Test
  void aBadReadStopsAllThreadsAndLeavesNoFile() throws IOException {
    Path reads = file("r.fq", "@r\nACGTACGTAC\n+\nIIIIIIIIII\n".repeat(20_000) + "@r\nACGT\n");
    Path output = folder.resolve("rows.tsv");

    Cli.run("query", "--reference", GENOME, "--reads", reads, "--threads", 4, "--output", output)
        .fails(1, "r.fq");
    assertThat(folder.toFile().list()).containsExactly("r.fq");
  }

  @Test
  void aClosedPipeStopsAllThreadsQuietly() throws IOException {
    Path reads = file("r.fa", manyReads());
    String[] query = {"query", "--reference=" + GENOME, "--reads=" + reads, "--threads=4"};
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };

    assertThat(Main.run(query, closed, new PrintStream(err))).isEqualTo(Main.FAILED);
    assertThat(err.size()).isZero();
  }

  @Test
  void noReadsGiveJustTheHeader() throws IOException {
    Cli result = Cli.run("query", "--reference", GENOME, "--reads", file("r.fq", ""));

    assertThat(columns(result, 0)).containsExactly("name");
    assertThat(result.err()).contains("0 of 0 reads matched");
  }

  private static String manyReads() {
    Random random = new Random(1);
    StringBuilder reads = new StringBuilder();
    for (int read = 0; read < 20_000; read++) {
      reads.append("\n>").append(read).append('\n');
      random.ints(8, 0, 4).forEach(base -> reads.append("ACGT".charAt(base)));
    }
    return reads.toString();
  }

  /** The names of the example's reads that match. */
  private static List<String> matches(Object... options) {
    Object[] query = {"query", "--reference", GENOME, "--variants", VARIANTS, "--reads", READS};
    return columns(Cli.run(Stream.concat(Stream.of(query), Stream.of(options)).toArray()), 0, 4)
        .stream()
        .filter(row -> row.matches(".*,[+-]"))
        .map(row -> row.split(",")[0])
        .toList();
  }

  private static List<String> columns(Cli result, int... numbers) {
    return result
        .succeeds()
        .out()
        .lines()
        .map(line -> line.split("\t", -1))
        .map(row -> Arrays.stream(numbers).mapToObj(i -> row[i]).collect(Collectors.joining(",")))
        .toList();
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
