package org.freewheel.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** The public test files, in the folder that {@code -Dfreewheel.data} names. */
public final class PublicData {
  private PublicData() {}

  /** Skips the calling test when no folder is given. */
  public static Path path(String name) {
    String folder = System.getProperty("freewheel.data", "");
    assumeFalse(folder.isEmpty(), "needs -Dfreewheel.data");
    return Path.of(folder, name);
  }
}
