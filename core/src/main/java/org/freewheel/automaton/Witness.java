package org.freewheel.automaton;

import java.util.List;

/** The verdict "no": the axiom that fails, and facts that a person can check against the edges. */
public record Witness(String claim, List<String> facts) implements Verdict {
  private static final int LONGEST_SUMMARY = 600;

  Witness(String claim, String... facts) {
    this(claim, List.of(facts));
  }

  @Override
  public String summary() {
    String line = "not Wheeler: " + claim + ": " + String.join("; ", facts);
    String clipped = Text.clip(line, LONGEST_SUMMARY);
    return clipped.equals(line) ? line : clipped + " (verify --automaton prints all of it)";
  }
}
