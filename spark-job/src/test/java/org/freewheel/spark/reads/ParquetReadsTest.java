package org.freewheel.spark.reads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.freewheel.base.Progress;
import org.freewheel.spark.storage.HadoopStore;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetReadsTest {
  private static final String USUAL = "optional binary name (STRING); optional binary sequence;";

  @TempDir Path folder;

  @Test
  void partitionedFoldersGiveTheirColumnsUnchanged() throws IOException {
    String columns = USUAL + "optional int64 time (TIME(MICROS,true)); optional double gc;";
    write("sample=007/lane=1/a", columns, row -> read(row, "a", "AC").append("gc", 0.5));
    write("sample=8/lane=2/[b]", columns, row -> row.append("name", "b").append("time", 1L));
    Dataset<Row> rows = open(source(null, null, "sample", "lane", "gc"));
    assertThat(rows.columns())
        .containsExactly("name", "sequence", "skipped", "sample", "lane", "gc");
    assertThat(rows.schema().apply("lane").dataType().simpleString()).isEqualTo("int");
    assertThat(text(rows)).containsExactly("a AC null 007 1 0.5", "b null null_sequence 8 2 null");

    assertThatThrownBy(() -> open(source(null, null, "time")))
        .hasMessageEndingWith("the column time is of a type that Spark cannot read");
    assertThatThrownBy(() -> open(source(null, null, "run")))
        .hasMessageEndingWith(
            "no column run; it has name, sequence, time, gc, lane, sample (see --keep-columns)");
  }

  @Test
  void columnsMayHaveAnyNameButMustBeText() throws IOException {
    write(
        "deep/er/a",
        "required binary read.id; required binary bases (STRING); required int32 n;",
        row -> row.append("read.id", "a").append("bases", "AC").append("n", 1));
    assertThat(text(open(source("read.id", "bases")))).containsExactly("a AC null");
    assertThatThrownBy(() -> open(source(null, "bases")))
        .hasMessageEndingWith("no column name; it has read.id, bases, n (see --name-column)");
    assertThatThrownBy(() -> open(source("read.id", "n")))
        .hasMessageContaining("the column n is neither string nor binary");
  }

  @Test
  void onePartThatLacksTheColumnOrItsEndIsRefused() throws IOException {
    write("a", USUAL, row -> read(row, "a", "AC"));
    Path other = write("b", "optional binary name;", row -> row.append("name", "b"));
    assertThatThrownBy(() -> open(source(null, null)))
        .hasMessageStartingWith(other + ": no column sequence");
    Files.write(other, Arrays.copyOf(Files.readAllBytes(folder.resolve("a")), 100));
    assertThatThrownBy(() -> open(source(null, null)))
        .hasMessageStartingWith(other + ": truncated or damaged Parquet");
  }

  @Test
  void adamRecordsAreTreatedAsThoseOfBam() throws IOException {
    String columns =
        """
        optional binary readName; optional binary sequence; optional binary qual;
        optional boolean readNegativeStrand; optional boolean secondaryAlignment;
        optional boolean readPaired; optional int32 readInFragment;
        """;
    write(
        "a",
        columns,
        row ->
            row.append("readName", "a")
                .append("sequence", "AACN")
                .append("qual", "1234")
                .append("readNegativeStrand", true)
                .append("readPaired", true)
                .append("readInFragment", 1));
    write(
        "b",
        columns,
        row ->
            row.append("readName", "b")
                .append("sequence", "AC")
                .append("secondaryAlignment", true));
    assertThat(text(open(source(null, null, "quality"))))
        .containsExactly("a NGTT 4321 2 null", "b AC null null secondary");
  }

  @Test
  void aRealAdamFolderNeedsNoOptions() throws IOException {
    String adam = PublicData.path("adam/chr17.7500000-7515000.sam.adam").toString();
    Dataset<Row> stored = TestSpark.session().read().parquet(adam);
    List<Row> reads = open(ReadSource.of(List.of(adam))).collectAsList();
    assertThat(reads).hasSize((int) stored.count());
    assertThat(reads.stream().filter(row -> row.getAs("skipped") == null))
        .isNotEmpty()
        .hasSize(
            (int)
                stored
                    .where("primaryAlignment or not readMapped")
                    .where("not supplementaryAlignment")
                    .count())
        .allMatch(row -> row.<String>getAs("sequence").matches("[ACGTN]+"));
  }

  private static Group read(Group row, String name, String sequence) {
    return row.append("name", name).append("sequence", sequence);
  }

  private Path write(String name, String columns, Consumer<Group> onlyRow) throws IOException {
    MessageType schema = MessageTypeParser.parseMessageType("message row {" + columns + "}");
    Path file = folder.resolve(name);
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(HadoopStore.path(file.toString())).withType(schema).build()) {
      Group row = new SimpleGroup(schema);
      onlyRow.accept(row);
      writer.write(row);
    }
    Files.delete(file.resolveSibling("." + file.getFileName() + ".crc"));
    return file;
  }

  private ReadSource source(String name, String sequence, String... kept) {
    return new ReadSource(
        List.of(folder.toString()), List.of(), false, name, sequence, List.of(kept), null);
  }

  private static Dataset<Row> open(ReadSource source) throws IOException {
    return ReadTable.open(TestSpark.session(), source, Progress.NONE).forSearch();
  }

  private static List<String> text(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString(" ")).sorted().toList();
  }
}
