package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.FIGURE_1;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.GRAPH;
import static org.freewheel.testing.Examples.READS;
import static org.freewheel.testing.Examples.VARIANTS;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Results;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchCommandTest {
  private static final String ON_CHR1 = "GTATGCCAAGACTATAGGCACTGTCGCATCACAAACGATT";

  private final SparkSession spark = TestSpark.session();

  @TempDir Path folder;

  static Stream<List<Object>> textSearches() {
    return Stream.of(
        List.of("--reference", GENOME, "--variants", VARIANTS, "--format=tsv", "--mode=smem"),
        List.of("--reference", GENOME, "--format=bed"),
        List.of("--graph", GRAPH, "--format=gaf", "--mode=smem"),
        List.of("--automaton", FIGURE_1, "--format=tsv"));
  }

  @ParameterizedTest
  @MethodSource("textSearches")
  void writesTheSameLinesAsQuery(List<Object> options) throws IOException {
    search(READS, options.toArray()).succeeds();

    assertThat(Results.lines(output())).isNotEmpty().isEqualTo(query(options.toArray()));
  }

  @Test
  void parquetHasTheSameRowsWithTheirTypes() {
    search(READS, "--graph", GRAPH, "--mode=smem").succeeds();
    List<String> tsv = query("--graph", GRAPH, "--mode=smem");

    assertThat(result().schema().catalogString())
        .isEqualTo(
            "struct<name:string,length:int,query_start:int,query_end:int,strand:string,lo:bigint,"
                + "hi:bigint,tail:int,target:string,start:bigint,end:bigint,alleles:string,"
                + "truncated:boolean,accepted:boolean,"
                + "ref_name:string,ref_start:bigint,ref_end:bigint>");
    assertThat(TestSpark.lines(result()))
        .containsExactlyInAnyOrderElementsOf(tsv.subList(1, tsv.size()));
  }

  @Test
  void theSummaryCountsEveryRecordOnce() throws IOException {
    Path reads =
        parquet(
            """
            select * from values ('most lane=1', '%sNNNNNNNNNN'), ('b', 'ACGT'), ('c', null),
              (null, '%s') as t(name, sequence)
            """
                .formatted(ON_CHR1, ON_CHR1));
    Path index = folder.resolve("index");
    Cli.run("index", "--reference", GENOME, "--output", index).succeeds();

    Cli result = search(reads, "--index", index, "--mode=smem").succeeds();

    JsonObject summary = Results.summary(output());
    assertThat(summary.toString())
        .contains("\"reads\":3,\"matched\":2,\"unmatched\":1,\"skipped\":{\"null_sequence\":1}")
        .contains("\"read_lengths\":{\"4\":1,\"40\":1,\"50\":1}")
        .contains("\"coverage_percent\":{\"0\":1,\"80\":1,\"100\":1}")
        .contains("\"hits_by_contig\":{\"chr1\":2}");
    assertThat(Cli.run("info", "--index", index).out())
        .contains(" " + summary.get("index_checksum").getAsString() + "\n");
    assertThat(result.err()).contains("2 of 3 reads matched (66.7%); 1 skipped (null_sequence)");
    assertThat(TestSpark.lines(result().select("name"))).containsExactlyInAnyOrder("most", "b", "");
  }

  @Test
  void keepsColumnsOfEveryFlatType() {
    Path reads =
        parquet(
            """
            select string(id) name, binary('%s') sequence, 'a\\tb' `my.sample`, -int(id) lane,
              if(id = 1, null, id) number, id = 0 flag, 0.5f ratio, -0.25d score, x'00ff' bytes,
              date'1969-07-20' day, timestamp'2024-02-29 12:00:00.123456' time
            from range(600)
            """
                .formatted(ON_CHR1));
    String kept = "sequence,my.sample,lane,number,flag,ratio,score,bytes,day,time";

    search(reads, "--reference", GENOME, "--keep-columns", kept).succeeds();

    Dataset<Row> input = spark.read().parquet(reads.toString()).drop("sequence");
    String[] columns =
        Stream.of(input.columns()).map(name -> "`" + name + "`").toArray(String[]::new);
    assertThat(result().selectExpr(columns).collectAsList())
        .containsExactlyInAnyOrderElementsOf(input.collectAsList());
  }

  @Test
  void keepsNestedColumnsAsTextAndRefusesClashes() throws IOException {
    Path reads = parquet("select 'r' name, 'ACGTACGTACGT' sequence, array(-1, 2) tags, 5 Start");

    search(reads, "--reference", GENOME, "--keep-columns=tags").fails(1, "tags", "array<int>");
    search(reads, "--reference", GENOME, "--keep-columns=Start").fails(1, "already has", "Start");
    search(reads, "--reference", GENOME, "--keep-columns=tags", "--format=tsv").succeeds();
    assertThat(Results.lines(output()).get(1)).startsWith("r\t12\t").endsWith("\t[-1, 2]");
  }

  @Test
  void noReadsGiveAnEmptyTable() throws IOException {
    search(Files.createFile(folder.resolve("empty.fq")), "--reference", GENOME).succeeds();

    assertThat(result().columns()).hasSize(14);
    assertThat(result().collectAsList()).isEmpty();
  }

  @Test
  void aFaultThatATaskFindsIsOneLineAndKeepsTheOldResult() throws IOException {
    search(READS, "--reference", GENOME).succeeds();
    JsonObject before = Results.summary(output());
    Path reads = folder.resolve("cut.fq");
    Files.writeString(reads, Files.readString(READS).repeat(100) + "@cut\nACGT\n+\nII\n");

    Cli result = search(reads, "--reference", GENOME, "--overwrite").fails(1, "quality");

    assertThat(result.err()).hasLineCount(1).startsWith("freewheel: " + reads);
    assertThat(Results.summary(output())).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("result", "cut.fq");
  }

  @Test
  void aDamagedParquetPageIsReportedWithItsFile() throws IOException {
    Path table = folder.resolve("reads");
    Cli.run("convert", "--reads", READS, "--output", table).succeeds();
    Path part = table.resolve("part-00000.parquet");
    byte[] bytes = Files.readAllBytes(part);
    bytes[400] ^= 1;
    Files.write(part, bytes);

    search(table, "--reference", GENOME).fails(1, part + ": cannot be read", "integrity");
  }

  @Test
  void refusesBeforeTheWorkStarts() throws IOException {
    Path sparse = folder.resolve("huge.fw");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(4L << 30);
    }

    search(READS, "--index", sparse).fails(1, "--driver-memory 12g");
    search(READS, "--automaton", FIGURE_1, "--mode=smem").fails(1, "not for SMEMs");
    search(folder.resolve("missing.fq"), "--index", sparse).fails(1, "missing.fq: no such file");
    assertThat(folder.toFile().list()).containsExactly("huge.fw");
  }

  private Path output() {
    return folder.resolve("result");
  }

  private Dataset<Row> result() {
    return spark.read().parquet(output().toString());
  }

  private Path parquet(String sql) {
    Path table = folder.resolve("reads");
    spark.sql(sql).write().parquet(table.toString());
    return table;
  }

  private Cli search(Path reads, Object... options) {
    Stream<Object> command = Stream.of("search", "--reads", reads, "--output", output());
    return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
  }

  private static List<String> query(Object... options) {
    Stream<Object> command =
        Stream.concat(Stream.of("query", "--reads", READS), Stream.of(options));
    return Cli.run(command.toArray()).succeeds().out().lines().toList();
  }
}
