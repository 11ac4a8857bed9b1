package org.freewheel.cli;

import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Runs the commands on the example, so that submit.sh can archive the classes that they load. Later
 * runs start from that archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The arguments are {@code plain} or {@code spark}, the examples, and an empty folder. */
  public static void main(String[] args) {
    String genome = Path.of(args[1], "genome.fa").toString();
    String variants = Path.of(args[1], "variants.vcf").toString();
    String reads = Path.of(args[1], "reads.fq").toString();
    String index = Path.of(args[2], "index").toString();
    String table = Path.of(args[2], "reads").toString();
    String result = Path.of(args[2], "result").toString();
    run("index", "--reference", genome, "--variants", variants, "--output", index);
    if (args[0].equals("spark")) {
      run(
          "search",
          "--index",
          index,
          "--reads",
          reads,
          "--keep-columns=sequence",
          "--output",
          table);
      run("search", "--index", index, "--reads", table, "--output", result);
    } else {
      run("info", "--index", index, "--json");
      run("query", "--index", index, "--reads", reads, "--mode", "smem");
    }
  }

  private static void run(String... command) {
    if (Main.run(command, OutputStream.nullOutputStream(), System.err) != Main.DONE) {
      throw new IllegalStateException(command[0] + " failed");
    }
  }
}
