package org.freewheel.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Rules on which options go together, with plainer messages than picocli's groups give. */
record Usage(CommandLine commandLine) {
  boolean isGiven(String option) {
    return commandLine.getParseResult().hasMatchedOption(option);
  }

  void requireOneOf(List<String> options) {
    List<String> given = options.stream().filter(this::isGiven).toList();
    if (given.isEmpty()) {
      throw error("give one of " + String.join(", ", options));
    }
    if (given.size() > 1) {
      throw error(String.join(" and ", given) + " exclude each other");
    }
  }

  /** Refuses any of the options unless one of those they depend on is given. */
  void onlyWith(List<String> needed, String... options) {
    for (String option : options) {
      if (isGiven(option) && needed.stream().noneMatch(this::isGiven)) {
        throw error(option + " needs " + String.join(" or ", needed));
      }
    }
  }

  ParameterException error(String message) {
    return new ParameterException(commandLine, message);
  }
}
