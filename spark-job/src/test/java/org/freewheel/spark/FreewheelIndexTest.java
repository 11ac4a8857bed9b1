package org.freewheel.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freewheel.testing.Examples.FIGURE_1;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.GRAPH;
import static org.freewheel.testing.Examples.READS;
import static org.freewheel.testing.Examples.VARIANTS;
import static org.freewheel.testing.TestSpark.lines;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freewheel.testing.Cli;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreewheelIndexTest {
  private static final SparkSession SPARK = TestSpark.session();
  private static FreewheelIndex index;
  private static Dataset<Row> reads;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    index = FreewheelIndex.ofReference(SPARK, GENOME.toString(), VARIANTS.toString());
    reads = Reads.load(SPARK, READS.toString()).select("name", "sequence");
  }

  @AfterAll
  static void close() {
    index.close();
  }

  @Test
  void givesTheRowsOfQuery() {
    Search search = Search.smems(20).forwardOnly().maxLocations(1);

    assertThat(lines(index.search(reads).drop("sequence"))).isEqualTo(query());
    assertThat(lines(index.search(reads, search).drop("sequence")))
        .isEqualTo(
            query("--mode=smem", "--min-length=20", "--strand=forward", "--max-locations=1"));
  }

  @Test
  void keepsEveryRowAndColumnOfTheCaller() {
    Dataset<Row> table =
        SPARK.sql(
            """
            select id start, array(named_struct('id', id)) nested,
              if(id % 400 = 0, null, binary('GTATGCCAAGACTATAGGCACTGTCG')) bases
            from range(0, 1000, 1, 1)
            """);
    Search search = Search.wholeReads().sequenceColumn("bases");

    Dataset<Row> hits = index.search(table, search.prefix("hit_"));

    assertThat(hits.select("start", "nested", "bases").collectAsList())
        .isEqualTo(table.collectAsList());
    assertThat(lines(hits.where("hit_target is null").select("start", "hit_length")))
        .containsExactly("0\t", "400\t", "800\t");
    assertThatThrownBy(() -> index.search(table, search)).hasMessageContaining("named start");
    assertThatThrownBy(() -> index.search(table)).hasMessageContaining("only start, nested, bases");
    assertThatThrownBy(() -> index.search(table, search.sequenceColumn("start")))
        .hasMessageContaining("bigint, not string or binary");
  }

  @Test
  void theSqlFunctionGivesTheMatchedRows() {
    index.registerFunction();
    reads.createOrReplaceTempView("example");
    String hits = "select name, explode(freewheel_search(sequence)) hit from example";

    assertThat(lines(SPARK.sql(hits).select("name", "hit.*")))
        .isEqualTo(query().stream().filter(row -> row.contains("\tchr")).toList());
    assertThat(
            lines(SPARK.sql("select freewheel_search(null), size(freewheel_search(binary('NN')))")))
        .containsExactly("\t0");
  }

  @Test
  void savesLoadsAndCloses() throws IOException {
    String file = folder.resolve("example.fw").toString();
    index.save(file);
    FreewheelIndex loaded = FreewheelIndex.load(SPARK, file);

    assertThat(loaded.info()).isEqualTo(index.info()).containsKey("checksum");
    assertThatThrownBy(() -> index.save(file)).hasMessageContaining("already exists");
    loaded.close();
    loaded.close();
    assertThatThrownBy(() -> loaded.search(reads)).hasMessage("the index is closed");
  }

  @Test
  void buildsFromEveryKindOfSource() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.fa"), ">x\nGA-TTACA\n>y\nGACTTACA\n");
    try (FreewheelIndex graph = FreewheelIndex.ofGraph(SPARK, GRAPH.toString());
        FreewheelIndex alignment = FreewheelIndex.ofAlignment(SPARK, rows.toString());
        FreewheelIndex automaton = FreewheelIndex.ofAutomaton(SPARK, FIGURE_1.toString())) {
      assertThat(targets(graph, "TGCCGCCTGACAAGTC")).containsExactly(">s1");
      assertThat(targets(alignment, "GATTACA")).containsExactly("alignment");
      assertThat(targets(automaton, "bba")).containsExactly("3", "4");
    }
  }

  @Test
  void readersLeaveOutWhatIsNotARead() throws IOException {
    Path sam =
        Files.writeString(
            folder.resolve("reads.sam"),
            """
            @HD\tVN:1.6
            @SQ\tSN:c\tLN:100
            r\t145\tc\t1\t60\t4M\t*\t0\t0\tAACG\tABCD
            r\t321\tc\t9\t60\t4M\t*\t0\t0\tAACG\tABCD
            """);
    Path seconds = Files.copy(READS, folder.resolve("seconds.fq"));

    assertThat(lines(Reads.load(SPARK, sam.toString()))).containsExactly("r\tCGTT\tDCBA\t\t2");
    assertThat(
            Reads.loadPairs(SPARK, READS.toString(), seconds.toString()).where("mate = 2").count())
        .isEqualTo(12);
  }

  @Test
  void signaturesHoldOnlyTypesThatPy4jCanPass() {
    List<Class<?>> api = List.of(FreewheelIndex.class, Search.class, Reads.class);
    List<Class<?>> others = List.of(String.class, int.class, SparkSession.class, Dataset.class);

    assertThat(
            api.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(Method::getParameterTypes)
                .flatMap(Stream::of))
        .isNotEmpty()
        .allMatch(type -> api.contains(type) || others.contains(type));
  }

  private static List<String> targets(FreewheelIndex source, String pattern) {
    return lines(source.search(SPARK.sql("select '" + pattern + "' sequence")).select("target"));
  }

  private static List<String> query(Object... options) {
    Object[] query = {"query", "--reference", GENOME, "--variants", VARIANTS, "--reads", READS};
    Object[] command = Stream.concat(Stream.of(query), Stream.of(options)).toArray();
    return Cli.run(command).succeeds().out().lines().skip(1).toList();
  }
}
