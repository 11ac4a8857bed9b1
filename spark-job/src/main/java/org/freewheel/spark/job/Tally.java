package org.freewheel.spark.job;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What became of some reads. Each task returns its own and the driver adds them up, so retried and
 * speculative attempts are never counted twice.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** Lengths below this are counted one by one, longer ones to two significant digits. */
  private static final int EXACT_LENGTHS = 1000;

  private static final int PERCENT = 100;

  private long matched;
  private long unmatched;
  private long locations;
  private long kept;
  private final long[] shortLengths = new long[EXACT_LENGTHS];
  private final long[] coverage = new long[PERCENT + 1];
  private final Map<Integer, Long> longLengths = new HashMap<>();
  private final Map<String, Long> skipped = new HashMap<>();
  private final Map<String, Long> hitsByContig = new HashMap<>();

  /** Counts a read of which {@code covered} bases lie in matches. */
  public void addRead(int length, int covered, boolean isMatched) {
    if (isMatched) {
      matched++;
    } else {
      unmatched++;
    }
    coverage[length == 0 ? 0 : (int) ((long) PERCENT * covered / length)]++;
    if (length < EXACT_LENGTHS) {
      shortLengths[length]++;
    } else {
      longLengths.merge(roundDown(length), 1L, Long::sum);
    }
  }

  private static int roundDown(int length) {
    int unit = 1;
    while (length / unit >= 100) {
      unit *= 10;
    }
    return length / unit * unit;
  }

  public void addLocation() {
    locations++;
  }

  /** Counts a read that a filter let through. */
  public void addKept() {
    kept++;
  }

  public void addHit(String contig) {
    hitsByContig.merge(contig, 1L, Long::sum);
  }

  /** Counts a record that was not searched. It is not one of {@link #reads()}. */
  public void skip(String reason) {
    skipped.merge(reason, 1L, Long::sum);
  }

  public Tally add(Tally other) {
    matched += other.matched;
    unmatched += other.unmatched;
    locations += other.locations;
    kept += other.kept;
    add(shortLengths, other.shortLengths);
    add(coverage, other.coverage);
    add(longLengths, other.longLengths);
    add(skipped, other.skipped);
    add(hitsByContig, other.hitsByContig);
    return this;
  }

  private static void add(long[] sums, long[] counts) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }

  private static <K> void add(Map<K, Long> sums, Map<K, Long> counts) {
    counts.forEach((key, count) -> sums.merge(key, count, Long::sum));
  }

  public long reads() {
    return matched + unmatched;
  }

  public long matched() {
    return matched;
  }

  public long unmatched() {
    return unmatched;
  }

  public long locations() {
    return locations;
  }

  public long kept() {
    return kept;
  }

  public SortedMap<String, Long> skipped() {
    return new TreeMap<>(skipped);
  }

  public SortedMap<String, Long> hitsByContig() {
    return new TreeMap<>(hitsByContig);
  }

  /** Reads by length. From 1,000 on, lengths are rounded down to two significant digits. */
  public SortedMap<Integer, Long> lengths() {
    SortedMap<Integer, Long> lengths = histogram(shortLengths);
    lengths.putAll(longLengths);
    return lengths;
  }

  /** Reads by the percentage of their bases that matches cover, rounded down. */
  public SortedMap<Integer, Long> coverage() {
    return histogram(coverage);
  }

  private static SortedMap<Integer, Long> histogram(long[] counts) {
    SortedMap<Integer, Long> bins = new TreeMap<>();
    for (int value = 0; value < counts.length; value++) {
      if (counts[value] > 0) {
        bins.put(value, counts[value]);
      }
    }
    return bins;
  }
}
