package org.freewheel.testing;

import java.nio.file.Path;

/** The files in the examples folder. */
public final class Examples {
  public static final Path FOLDER = Path.of(System.getProperty("freewheel.home"), "examples");
  public static final Path GENOME = FOLDER.resolve("genome.fa");
  public static final Path VARIANTS = FOLDER.resolve("variants.vcf");
  public static final Path READS = FOLDER.resolve("reads.fq");
  public static final Path GRAPH = FOLDER.resolve("pangenome.gfa");
  public static final Path FIGURE_1 = FOLDER.resolve("figure1.dot");

  private Examples() {}
}
