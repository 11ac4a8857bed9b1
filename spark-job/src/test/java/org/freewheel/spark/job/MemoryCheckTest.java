package org.freewheel.spark.job;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryCheckTest {
  private static final long GIB = 1 << 30;

  @Test
  void namesTheSettingsThatAreTooSmall() {
    assertThatThrownBy(() -> new MemoryCheck(20 * GIB, GIB).require(4 * GIB))
        .hasMessage(
            "an index of 4,096 MiB needs a heap of 9,720 MiB, not 1,024;"
                + " give --executor-memory 12g before the command");
    assertThatThrownBy(() -> new MemoryCheck(8 * GIB, 20 * GIB).require(4 * GIB))
        .hasMessageContaining("give --driver-memory 12g before");
    assertThatThrownBy(() -> new MemoryCheck(GIB, GIB).require(4 * GIB))
        .hasMessageContaining("--driver-memory 12g --executor-memory 12g");
  }

  @Test
  void itsOwnAdviceIsEnough() {
    assertThatCode(() -> new MemoryCheck(12 * GIB, 12 * GIB).require(4 * GIB))
        .doesNotThrowAnyException();
  }
}
