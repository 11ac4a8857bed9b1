import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.freewheel.automaton.GnfaBuilder;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.index.AutomatonIndex;
import org.freewheel.index.IndexInfo;
import org.freewheel.search.PaperSearch;

/**
 * Measures the paper's two bounds, on search time and on space, and the time to index a chain of
 * epsilon edges. Prints Markdown tables. Times are this thread's CPU time, the best of a few runs.
 */
public class AutomatonScaling {
  private static final int[] ALPHABETS = {4, 20, 1000};
  private static final int[] PATTERN_LENGTHS = {10, 100, 1000, 10_000, 100_000};
  private static final int[] CHAIN_LENGTHS = {250_000, 1_000_000, 4_000_000};
  private static final int LABELLED_EDGES = 1_000_000;
  private static final int LONGEST_LABEL = 3;
  private static final int EPSILON_EVERY = 10;
  private static final int CHARACTERS_PER_RUN = 1_000_000;
  private static final int FIRST_LETTER = 0x4E00;
  private static final int RUNS = 3;

  /** A path that spells a random text, with the offsets in it of the states. */
  private record Sample(int alphabet, String text, int[] cuts, AutomatonIndex index) {}

  public static void main(String[] args) {
    Random random = new Random(1);
    printSearchAndSpace(random);
    header("epsilon chain, states", "CPU s", "µs a state");
    for (int states : CHAIN_LENGTHS) {
      Input dot = epsilonChain(states);
      double nanos = best(() -> AutomatonIndex.ofDot(dot, Progress.NONE));
      System.out.printf("| %,d | %.2f | %.2f |%n", states, nanos / 1e9, nanos / 1e3 / states);
    }
  }

  private static void printSearchAndSpace(Random random) {
    List<Sample> samples = new ArrayList<>();
    for (int alphabet : ALPHABETS) {
      samples.add(sample(alphabet, random));
    }
    header("pattern length", "σ = 4, ns a character", "σ = 20", "σ = 1,000");
    for (int length : PATTERN_LENGTHS) {
      System.out.printf("| %,d |", length);
      samples.forEach(sample -> System.out.printf(" %.0f |", searchNanos(sample, length, random)));
      System.out.println();
    }
    header("σ", "𝔢 log σ, bits an edge", "index, bits an edge", "difference");
    for (Sample sample : samples) {
      double edges = sample.index().automaton().edges();
      double bound = sample.text().length() * Math.log(sample.alphabet()) / Math.log(2) / edges;
      double bits = 8 * (long) IndexInfo.of(sample.index()).get("automaton_bytes") / edges;
      System.out.printf(
          "| %,d | %.1f | %.1f | %.1f |%n", sample.alphabet(), bound, bits, bits - bound);
    }
  }

  private static Sample sample(int alphabet, Random random) {
    GnfaBuilder builder = new GnfaBuilder("sample");
    StringBuilder text = new StringBuilder();
    int[] cuts = new int[LABELLED_EDGES];
    int state = builder.state("start");
    for (int edge = 0; edge < LABELLED_EDGES; edge++) {
      int length = 1 + random.nextInt(LONGEST_LABEL);
      int[] letters = new int[length];
      Arrays.setAll(letters, i -> FIRST_LETTER + random.nextInt(alphabet));
      String label = new String(letters, 0, length);
      state = extend(builder, state, label);
      state = edge % EPSILON_EVERY == 0 ? extend(builder, state, "") : state;
      cuts[edge] = text.append(label).length();
    }
    AutomatonIndex index = AutomatonIndex.of(builder.build(), Progress.NONE);
    return new Sample(alphabet, text.toString(), cuts, index);
  }

  private static int extend(GnfaBuilder builder, int state, String label) {
    int next = builder.state("q" + builder.states());
    builder.edge(state, next, label);
    return next;
  }

  /** For patterns that all match, as each is the text before some state. */
  private static double searchNanos(Sample sample, int length, Random random) {
    List<String> patterns =
        random
            .ints(CHARACTERS_PER_RUN / length, length, LABELLED_EDGES)
            .map(edge -> sample.cuts()[edge])
            .mapToObj(end -> sample.text().substring(end - length, end))
            .toList();
    return best(() -> patterns.forEach(pattern -> find(sample.index(), pattern)))
        / CHARACTERS_PER_RUN;
  }

  private static void find(AutomatonIndex index, String pattern) {
    PaperSearch search = new PaperSearch(index.automaton(), index.labels(), pattern);
    if (search.lo(search.length()) == search.hi(search.length())) {
      throw new AssertionError("a pattern was not found");
    }
  }

  /** The states are not numbered, so the order has to be found. */
  private static Input epsilonChain(int states) {
    StringBuilder dot = new StringBuilder("digraph {\nstart -> q1 [label=ab];\n");
    for (int state = 2; state < states; state++) {
      dot.append("q").append(state - 1).append(" -> q").append(state).append(";\n");
    }
    return Input.of("chain", dot + "}\n");
  }

  private static double best(Runnable work) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return best;
  }

  private static void header(String... columns) {
    System.out.printf(
        "%n| %s |%n|%s%n", String.join(" | ", columns), "---:|".repeat(columns.length));
  }
}
