package org.freewheel.format.vcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcfReaderTest {
  @Test
  void readsEveryAlleleOfTheSpecificationsExamples() throws IOException {
    try (Stream<Path> tree = Files.walk(PublicData.path("vcf-spec"))) {
      List<Path> files = tree.filter(Files::isRegularFile).toList();
      assertThat(files).hasSize(26);
      for (Path file : files) {
        assertThat(alleles(Input.of(file))).as("%s", file).isEqualTo(splitAlleles(file));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 5 . A C .              | the record has no FILTER; VCF has at least 8 tab-separated columns
          1,5,.,A,C,.,.,.          | the record has no POS; VCF has at least 8 tab-separated columns
          1 5 . A C,G . . AF=0.1   | INFO/AF has 1 values, expected 2
          1 5 . A C . . AF=high    | INFO/AF 'high' is not made of numbers
          """)
  void refusesBadRecords(String record, String cause) {
    assertThatThrownBy(() -> alleles(Input.of("calls.vcf", "#CHROM\n" + record.replace(' ', '\t'))))
        .isInstanceOf(BadInputException.class)
        .hasMessage("calls.vcf, line 2: " + cause);
  }

  private static List<String> alleles(Input input) {
    List<String> alleles = new ArrayList<>();
    try (VcfReader vcf = new VcfReader(input)) {
      while (vcf.next()) {
        assertThat(vcf.readFrequencies()).hasSize(vcf.altCount());
        for (int alt = 0; alt < vcf.altCount(); alt++) {
          String text = vcf.appendAlt(new Bytes(), alt).toString();
          assertThat(vcf.altKind(alt) == AltKind.SEQUENCE).isEqualTo(text.matches("[ACGTN]+"));
          alleles.add(vcf.contig() + " " + vcf.position() + " " + vcf.ref() + " " + text);
        }
      }
    }
    return alleles;
  }

  private static List<String> splitAlleles(Path file) throws IOException {
    List<String> alleles = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (!line.startsWith("#")) {
        String[] columns = line.split("\t");
        for (String alt : columns[4].toUpperCase(Locale.ROOT).split(",")) {
          alleles.add(String.join(" ", columns[0], columns[1], columns[3], alt));
        }
      }
    }
    return alleles;
  }
}
