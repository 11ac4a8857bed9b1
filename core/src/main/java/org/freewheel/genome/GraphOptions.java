package org.freewheel.genome;

import org.jspecify.annotations.Nullable;

/**
 * How to read a GFA.
 *
 * @param pathsOnly keep just the links that a P or W line uses
 * @param referencePath how the names of the reference paths start; null for the file's own choice
 */
public record GraphOptions(boolean pathsOnly, @Nullable String referencePath) {
  public static GraphOptions defaults() {
    return new GraphOptions(false, null);
  }
}
