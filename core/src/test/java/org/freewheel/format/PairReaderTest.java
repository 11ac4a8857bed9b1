package org.freewheel.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.freewheel.base.Input;
import org.freewheel.testing.TestRead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairReaderTest {
  @ParameterizedTest
  @CsvSource({
    "x, x, true",
    "x/1, x/2, true",
    "x/1, x/3, true",
    "x.1, x.2, true",
    "x_1, x_2, true",
    "SRR1.1, SRR1.1, true",
    "SRR1.7.1, SRR1.7.2, true",
    "x, y, false",
    "x1, x2, false",
    "x/1, x/1, false",
    "x/1, y/2, false",
    "x/1, xx/2, false",
    "SRR1.3, SRR1.4, false"
  })
  void tellsMatesByTheirNames(String first, String second, boolean expected) {
    assertThat(PairReader.areMates(first, second)).isEqualTo(expected);
  }

  @Test
  void givesMatesInTurnWithTheirCasavaComments() {
    assertThat(pairs(">a 1:N:0:ACGT\n>b/1\n", ">a 2:N:0:ACGT\n>b/2\n"))
        .extracting(TestRead::header)
        .containsExactly("a 1:N:0:ACGT", "a 2:N:0:ACGT", "b/1", "b/2");
  }

  @Test
  void refusesMatesOutOfStepAndASurplusOnEitherSide() {
    assertThatThrownBy(() -> pairs(">a\n>b\n", ">a\n>c\n"))
        .hasMessage("1 and 2, pair 2: mates are out of step: b and c");
    assertThatThrownBy(() -> pairs(">a\n>b\n", ">a\n"))
        .hasMessage("1 and 2, pair 2: the reads end before the mate of b");
    assertThatThrownBy(() -> pairs(">a\n", ">a\n>b\n"))
        .hasMessage("1 and 2, pair 2: the first file ends, so b has no mate");
  }

  private static List<TestRead> pairs(String firsts, String seconds) {
    ReadReader one = ReadReader.open(Input.of("1", firsts));
    ReadReader two = ReadReader.open(Input.of("2", seconds));
    return TestRead.all(new PairReader(one, two, "1 and 2", 0));
  }
}
