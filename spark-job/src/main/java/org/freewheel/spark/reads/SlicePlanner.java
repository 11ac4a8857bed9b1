package org.freewheel.spark.reads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.freewheel.format.Compression;
import org.freewheel.format.FileFormat;
import org.freewheel.format.split.Split;
import org.freewheel.format.split.Splitter;
import org.jspecify.annotations.Nullable;

/** Shares files out among tasks, in slices of about {@code sliceBytes} where the format allows. */
record SlicePlanner(JavaSparkContext context, FileAccess files, long sliceBytes) {

  List<Slice> reads(ReadFile file) {
    return split(file, sliceBytes);
  }

  /**
   * Keeps mates in one task. Equal offsets in two files are not equal reads, so the splits are
   * counted first, which costs far less than a shuffle.
   *
   * @param mates null if the file is interleaved
   */
  List<Slice> pairs(ReadFile file, @Nullable ReadFile mates) {
    int stride = mates == null ? 2 : 1;
    boolean canSplit = mates == null || mates.canSplit();
    List<Slice> firsts = canSplit ? split(file, Math.max(1, sliceBytes * stride / 2)) : List.of();
    if (firsts.size() <= 1) {
      Slice seconds = mates == null ? null : new Slice.Whole(mates);
      return List.of(new Slice.Pairs(new Slice.Whole(file), seconds, 0));
    }
    Counted one = count(firsts);
    Counted two = mates == null ? null : count(split(mates, Math.max(1, sliceBytes / 2)));
    List<Slice> pairs = new ArrayList<>();
    long from = 0;
    for (int i = 1; i <= firsts.size(); i++) {
      // The last window has no end, so that a surplus in either file comes to light.
      long to = i == firsts.size() ? Long.MAX_VALUE : one.starts.get(i) / stride * stride;
      Slice seconds = two == null ? null : two.window(from, to);
      pairs.add(new Slice.Pairs(one.window(from, to), seconds, from / stride));
      from = to;
    }
    return pairs;
  }

  /** One partition for each slice. Slices go in the closure, so that Kryo need not know them. */
  JavaRDD<Slice> tasks(List<Slice> slices) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, slices.size()).boxed().toList());
    return context.parallelize(indices, slices.size()).map(slices::get);
  }

  private List<Slice> split(ReadFile file, long bytes) {
    boolean isCram = file.format() == FileFormat.CRAM && file.compression() == Compression.NONE;
    if (file.length() <= bytes || !(isCram || file.canSplit())) {
      return List.of(new Slice.Whole(file));
    }
    if (isCram) {
      return CramSlice.split(file, bytes, files);
    }
    List<Slice> parts = new ArrayList<>();
    Splitter splitter = new Splitter(files.bytes(file), file.format(), file.compression());
    for (Split split : splitter.split(bytes)) {
      parts.add(new Slice.Part(file, split));
    }
    return parts;
  }

  private Counted count(List<Slice> slices) {
    FileAccess access = files;
    List<Long> starts = new ArrayList<>(List.of(0L));
    for (long count : tasks(slices).map(slice -> Slice.count(slice, access)).collect()) {
      starts.add(starts.get(starts.size() - 1) + count);
    }
    return new Counted(slices, starts);
  }

  /** The slices of a file, and how many reads come before each. */
  private record Counted(List<Slice> slices, List<Long> starts) {
    Slice window(long from, long to) {
      int first = 0;
      while (first + 1 < slices.size() && starts.get(first + 1) <= from) {
        first++;
      }
      int end = first + 1;
      while (end < slices.size() && starts.get(end) < to) {
        end++;
      }
      List<Slice> needed = List.copyOf(slices.subList(first, end));
      return new Slice.Window(needed, from - starts.get(first), to - from);
    }
  }
}
