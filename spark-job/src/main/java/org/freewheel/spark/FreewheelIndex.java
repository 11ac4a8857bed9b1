package org.freewheel.spark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.GraphOptions;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.freewheel.index.IndexInfo;
import org.freewheel.spark.job.FrameSearch;
import org.freewheel.spark.job.MemoryCheck;
import org.freewheel.spark.job.SearchFunction;
import org.freewheel.spark.job.SharedIndex;
import org.freewheel.spark.storage.Storage;

/**
 * An index that is broadcast once and then serves any number of searches.
 *
 * <p>Paths are local to the driver, or Hadoop URIs. The methods that build use the defaults of the
 * {@code index} command; for other options, run that command and {@link #load} its file. Input that
 * is refused throws {@link BadInputException}.
 */
public final class FreewheelIndex implements AutoCloseable {
  private final SparkSession spark;
  private final SharedIndex shared;
  private boolean closed;

  private FreewheelIndex(SparkSession spark, IndexFile.Loaded loaded) {
    this.spark = spark;
    this.shared = SharedIndex.broadcast(spark, loaded);
  }

  /** Loads an index file. */
  public static FreewheelIndex load(SparkSession spark, String path) throws IOException {
    Input file = storage(spark).input(path);
    MemoryCheck.of(spark).require(storage(spark).size(file));
    return new FreewheelIndex(spark, IndexFile.load(file));
  }

  /** Builds the index of a genome. */
  public static FreewheelIndex ofReference(SparkSession spark, String fasta) throws IOException {
    return ofReference(spark, fasta, List.of());
  }

  /** Builds the index of a genome with its variants: a VCF file, or a folder or glob of them. */
  public static FreewheelIndex ofReference(SparkSession spark, String fasta, String variants)
      throws IOException {
    return ofReference(spark, fasta, storage(spark).inputs(List.of(variants)));
  }

  private static FreewheelIndex ofReference(SparkSession spark, String fasta, List<Input> vcfs)
      throws IOException {
    Input file = storage(spark).input(fasta);
    return compile(
        spark, Genomes.ofReference(file, vcfs, VariantOptions.defaults(), Notices.STDERR));
  }

  /** Builds the index of a GFA graph. */
  public static FreewheelIndex ofGraph(SparkSession spark, String gfa) throws IOException {
    Input file = storage(spark).input(gfa);
    return compile(spark, Genomes.ofGraph(file, GraphOptions.defaults(), Notices.STDERR));
  }

  /** Builds the index of a multiple alignment in FASTA. */
  public static FreewheelIndex ofAlignment(SparkSession spark, String fasta) throws IOException {
    Input file = storage(spark).input(fasta);
    return compile(spark, Genomes.ofAlignment(file, Genomes.DEFAULT_SWITCH_AFTER, Notices.STDERR));
  }

  /** Builds the index of a Wheeler automaton in DOT. */
  public static FreewheelIndex ofAutomaton(SparkSession spark, String dot) throws IOException {
    return built(spark, AutomatonIndex.ofDot(storage(spark).input(dot), Notices.STDERR));
  }

  private static FreewheelIndex compile(SparkSession spark, Genome genome) {
    return built(spark, GraphCompiler.compile(genome, CompileOptions.defaults(), Notices.STDERR));
  }

  private static FreewheelIndex built(SparkSession spark, Index index) {
    return new FreewheelIndex(spark, new IndexFile.Loaded(index, IndexFile.describe(index)));
  }

  private static Storage storage(SparkSession spark) {
    return Storage.of(spark.sparkContext().hadoopConfiguration());
  }

  /** Searches the whole of each {@code sequence}. */
  public Dataset<Row> search(Dataset<Row> reads) {
    return search(reads, Search.wholeReads());
  }

  /**
   * Gives each row once for each of its locations, with the result columns from {@code length} on
   * after its own. A read without a match comes once. So does a null, with all new columns null.
   */
  public Dataset<Row> search(Dataset<Row> reads, Search search) {
    return FrameSearch.of(reads, search.sequenceColumn, search.prefix, shared(), search.options);
  }

  /** Registers the SQL function {@code freewheel_search}, which searches whole reads. */
  public void registerFunction() {
    registerFunction("freewheel_search", Search.wholeReads());
  }

  /**
   * Registers a SQL function from a sequence to an array with a struct of the result columns for
   * each location. The array is empty when nothing matches.
   */
  public void registerFunction(String name, Search search) {
    SearchFunction.register(spark, name, search.prefix, shared(), search.options);
  }

  /** What the {@code info} command shows. */
  public Map<String, Object> info() {
    return IndexInfo.of(shared().get());
  }

  /** Writes the index to a file that does not exist yet. */
  public void save(String path) throws IOException {
    Storage storage = storage(spark);
    if (storage.exists(path)) {
      throw new BadInputException(path + ": already exists");
    }
    storage.write(path, out -> IndexFile.write(shared().get(), out));
  }

  private synchronized SharedIndex shared() {
    if (closed) {
      throw new IllegalStateException("the index is closed");
    }
    return shared;
  }

  /** Frees the index. DataFrames and functions that came from it can no longer run. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      shared.close();
    }
  }
}
