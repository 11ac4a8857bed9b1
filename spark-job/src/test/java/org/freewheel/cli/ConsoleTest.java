package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration clock = Duration.ZERO;

  @Test
  void aTerminalGetsABarThatIsErasedBeforeAMessage() {
    work(true, 2);

    assertThat(err.toString())
        .containsPattern("\rSearching +75% \\[=+ +\\] 3/4")
        .endsWith("\r\033[Kdone" + System.lineSeparator());
  }

  @Test
  void aLogGetsALineNowAndThen() {
    work(false, 8);

    assertThat(err.toString().lines()).containsExactly("Searching: 50%", "done");
  }

  @Test
  void shortWorkShowsNoProgress() {
    work(true, 0);

    assertThat(err.toString().lines()).containsExactly("done");
  }

  @Test
  void aMessageStaysOneLineOfPlainText() {
    console(false).notice("a\nb\033[2Jc");

    assertThat(err.toString().lines()).containsExactly("a b [2Jc");
  }

  private Console console(boolean terminal) {
    OutputStream out = OutputStream.nullOutputStream();
    return new Console(out, new PrintStream(err), terminal, () -> clock.toNanos());
  }

  private void work(boolean terminal, int secondsForEachStep) {
    Console console = console(terminal);
    console.stage("Searching", 4);
    for (int step = 0; step < 3; step++) {
      clock = clock.plusSeconds(secondsForEachStep);
      console.advance(1);
    }
    console.notice("done");
  }
}
