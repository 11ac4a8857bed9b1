package org.freewheel.compile;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freewheel.base.BadInputException;
import org.junit.jupiter.api.Test;

class BuildMemoryTest {
  private static final long HUMAN_BASES = 3_200_000_000L;
  private static final int HUMAN_CHECKPOINTS = 400_000_000;

  @Test
  void aHumanGenomeIsRefusedInSparksDefaultHeap() {
    assertThatThrownBy(() -> BuildMemory.require(HUMAN_BASES, HUMAN_CHECKPOINTS, 1L << 30))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "indexing 3,200,000,000 bases needs a heap of well over 9,155 MiB, not 1,024;"
                + " give --driver-memory 17g before the command");
  }

  @Test
  void theAdvisedHeapIsAccepted() {
    assertThatCode(() -> BuildMemory.require(HUMAN_BASES, HUMAN_CHECKPOINTS, 17L << 30))
        .doesNotThrowAnyException();
  }
}
