package org.freewheel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.GraphOptions;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.Index;
import org.freewheel.spark.storage.Storage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What to build an index from, and how. */
final class BuildOptions {
  static final List<String> SOURCES =
      List.of("--reference", "--graph", "--alignment", "--automaton");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--reference", paramLabel = "FASTA", description = "A genome.")
  private @Nullable String reference;

  @Option(names = "--variants", arity = "1..*", paramLabel = "VCF", description = "Its variants.")
  private List<String> variants = new ArrayList<>();

  @Option(names = "--pass-only", description = "Use only records whose FILTER is PASS or missing.")
  private boolean passOnly;

  @Option(
      names = "--min-af",
      paramLabel = "F",
      converter = Numbers.Fraction.class,
      description = "Use only alleles with at least this frequency.")
  private double minFrequency;

  @Option(
      names = "--skip-unknown-contigs",
      description = "Skip, and count, variants on contigs that the FASTA lacks.")
  private boolean skipUnknownContigs;

  @Option(names = "--graph", paramLabel = "GFA", description = "A pangenome or assembly graph.")
  private @Nullable String graph;

  @Option(names = "--paths-only", description = "Keep only the links that a P or W line uses.")
  private boolean pathsOnly;

  @Option(
      names = "--reference-path",
      paramLabel = "PREFIX",
      description = "The paths that give the ref_* columns (default: the graph's own reference).")
  private @Nullable String referencePath;

  @Option(names = "--alignment", paramLabel = "FASTA", description = "A multiple alignment.")
  private @Nullable String alignment;

  @Option(
      names = "--switch-after",
      paramLabel = "N",
      converter = Numbers.Positive.class,
      description =
          "Bases that rows share before a path may change row (default: ${DEFAULT-VALUE}).")
  private int switchAfter = Genomes.DEFAULT_SWITCH_AFTER;

  @Option(names = "--automaton", paramLabel = "DOT", description = "A Wheeler automaton.")
  private @Nullable String automaton;

  @Option(
      names = "--stride",
      paramLabel = "R",
      converter = Numbers.Stride.class,
      description = "Bases in a long edge label (default: ${DEFAULT-VALUE}).")
  private int stride = CompileOptions.defaults().stride();

  /** Refuses anything but exactly one of the sources, with options that apply to it. */
  void check(List<String> sources) {
    Usage usage = new Usage(command.commandLine());
    usage.requireOneOf(sources);
    usage.onlyWith(List.of("--reference"), "--variants");
    usage.onlyWith(List.of("--variants"), "--pass-only", "--min-af", "--skip-unknown-contigs");
    usage.onlyWith(List.of("--graph"), "--paths-only", "--reference-path");
    usage.onlyWith(List.of("--alignment"), "--switch-after");
    usage.onlyWith(List.of("--reference", "--graph", "--alignment"), "--stride");
  }

  List<String> paths() {
    Stream<String> source = Stream.of(reference, graph, alignment, automaton);
    return Stream.concat(source.filter(Objects::nonNull), variants.stream()).toList();
  }

  /**
   * In {@code --variants a.vcf ACGT}, the option swallows the pattern. This takes back the words at
   * its end that are only letters and name no file.
   */
  List<String> takeTrailingPatterns() {
    int first = variants.size();
    while (first > 1 && isPattern(variants.get(first - 1))) {
      first--;
    }
    List<String> patterns = List.copyOf(variants.subList(first, variants.size()));
    variants = variants.subList(0, first);
    return patterns;
  }

  private static boolean isPattern(String word) {
    return word.chars().allMatch(Character::isLetter) && !Files.exists(Path.of(word));
  }

  Index build(Storage storage, int threads, Progress progress) throws IOException {
    if (automaton != null) {
      return AutomatonIndex.ofDot(storage.input(automaton), progress);
    }
    CompileOptions options = CompileOptions.defaults().withStride(stride).withThreads(threads);
    return GraphCompiler.compile(genome(storage, progress), options, progress);
  }

  private Genome genome(Storage storage, Progress progress) throws IOException {
    if (graph != null) {
      GraphOptions options = new GraphOptions(pathsOnly, referencePath);
      return Genomes.ofGraph(storage.input(graph), options, progress);
    }
    if (alignment != null) {
      return Genomes.ofAlignment(storage.input(alignment), switchAfter, progress);
    }
    return Genomes.ofReference(
        storage.input(Objects.requireNonNull(reference)),
        storage.inputs(variants),
        new VariantOptions(passOnly, minFrequency, skipUnknownContigs),
        progress);
  }
}
