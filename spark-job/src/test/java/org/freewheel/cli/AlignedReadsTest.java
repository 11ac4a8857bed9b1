package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freewheel.base.Input;
import org.freewheel.format.ReadReader;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Crams;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.Results;
import org.freewheel.testing.SmallSplits;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SmallSplits.class)
class AlignedReadsTest {
  @TempDir Path folder;

  @Test
  void bamAndCramMatchAsTheirPrimaryRecordsDoInFastq() throws IOException {
    Path bam = PublicData.path("giab/NA12878.chr22.tiny.bam");
    Path reference = PublicData.path("giab/q.fa");
    List<TestRead> primary = primaryRecords(bam);
    assertThat(TestRead.all(ReadReader.open(Input.of(bam))).equals(primary)).isTrue();

    Path fastq = Files.writeString(folder.resolve("primary.fq"), TestRead.fastq(primary));
    String expected = Cli.run("query", "--reference", reference, "--reads", fastq).succeeds().out();
    String contig = TestRead.parse(Files.readAllBytes(reference)).get(0).sequence();
    Path cram =
        Crams.write(bam, contig.toUpperCase(Locale.ROOT), 500, folder.resolve("reads.cram"));
    for (Path reads : List.of(bam, cram)) {
      Path output = folder.resolve("from-" + reads.getFileName());
      Cli.run(
              "search",
              "--reference",
              reference,
              "--reads",
              reads,
              "--cram-reference",
              reference,
              "--format",
              "tsv",
              "--output",
              output)
          .succeeds();
      assertThat(output.resolve("part-00001.tsv")).exists();
      List<String> rows = Results.lines(output).stream().skip(1).toList();
      assertThat(rows.stream().map(row -> row.replaceFirst("\t[12]$", "")))
          .containsExactlyElementsOf(expected.lines().skip(1).toList());
      assertThat(output.resolve("_summary.json"))
          .content()
          .contains("\"reads\": 3327", "\"secondary\": 6");
      Cli query =
          Cli.run(
              "query", "--reference", reference, "--reads", reads, "--cram-reference", reference);
      assertThat(query.succeeds().out().lines().skip(1)).containsExactlyElementsOf(rows);
    }
  }

  /** As htsjdk reads them. */
  private static List<TestRead> primaryRecords(Path bam) throws IOException {
    List<TestRead> reads = new ArrayList<>();
    try (SamReader records =
        SamReaderFactory.makeDefault()
            .validationStringency(ValidationStringency.SILENT)
            .open(bam)) {
      for (SAMRecord record : records) {
        String bases = record.getReadString();
        StringBuilder quality = new StringBuilder(record.getBaseQualityString());
        if (record.getReadNegativeStrandFlag()) {
          bases = SequenceUtil.reverseComplement(bases);
          quality.reverse();
        }
        if (!record.isSecondaryOrSupplementary()) {
          reads.add(new TestRead(record.getReadName(), bases, quality.toString()));
        }
      }
    }
    return reads;
  }
}
