package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          serach                                            | did you mean search?
          index --output i                                  | give one of --reference, --graph
          index --reference f                               | Missing required option: '--output
          index --reference f --graph g --output i          | --reference and --graph exclude
          index --graph g --variants v --output i           | --variants needs --reference
          index --reference f --pass-only --output i        | --pass-only needs --variants
          index --reference f --paths-only --output i       | --paths-only needs --graph
          index --graph g --switch-after 4 --output i       | --switch-after needs --alignment
          index --reference f --stride 9 --output i         | '9' is not a whole number from 1 to 8
          index --reference f --variants v --min-af 5%      | '5%' is not a number from 0 to 1
          query --index i --stride 4 ACGT                   | --stride needs --reference or
          query --index i                                   | give either patterns or --reads
          query --index i ACGT --reads r                    | give either patterns or --reads
          query --index i --max-locations 0 ACGT            | or 'all'
          query --index i --threads 0 ACGT                  | '0' is not a whole number of 1
          query --index i --min-length 20 ACGT              | --min-length needs --mode smem
          query --index i --format parquet ACGT             | query writes text
          query --index i --reads r --keep-columns lane     | query takes no column options
          search --index i --output o                       | --reads
          search --index i --reads r --output o --format bed --keep-columns a | --keep-columns needs
          """)
  void badUsageIsOneLineAndStatusTwo(String command, String message) {
    Cli result = Cli.run((Object[]) command.split(" ")).fails(2, message, "--help");

    assertThat(result.err()).hasLineCount(1);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void noCommandIsBadUsage() {
    Cli.run().fails(2, "give a command");
  }

  @Test
  void helpListsCommandsAndOptions() {
    assertThat(Cli.run("--help").succeeds().out()).contains("index", "search", "query", "info");
    assertThat(Cli.run("search", "--help").succeeds().out())
        .contains("submit.sh search", "--max-locations=N|all", "(default: 10)");
  }
}
