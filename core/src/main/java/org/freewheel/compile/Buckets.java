package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freewheel.base.Workers;
import org.freewheel.graph.PackedBases;
import org.freewheel.succinct.Bits;
import org.jspecify.annotations.Nullable;

/** Deals the checkpoints out by their last few symbols, into groups that threads sort apart. */
final class Buckets {
  private static final int MAX_DEPTH = 7;

  /** Each has buckets of its own, which take some megabytes when empty. */
  private static final int MAX_STRETCHES = 16;

  private final Checkpoints checkpoints;
  private final int depth;
  private final LeftWalk walk;
  private final @Nullable OpenGroups[] buckets;

  private Buckets(Checkpoints checkpoints, int depth) {
    this.checkpoints = checkpoints;
    this.depth = depth;
    this.walk = new LeftWalk(checkpoints, depth);
    this.buckets = new OpenGroups[(int) Math.pow(Checkpoints.SYMBOLS, depth)];
  }

  /** One group for each bucket that is not empty, in order. */
  static List<OpenGroups> deal(Checkpoints checkpoints, int depthLimit, Workers workers) {
    // Some thousands of checkpoints a bucket are sorted within the cache.
    int fitting = Math.max(1, Bits.width(checkpoints.count()) / 2 - 6);
    int depth = Math.min(fitting, Math.min(MAX_DEPTH, depthLimit));
    // Each thread deals one stretch, so that joining them keeps the checkpoints in order.
    Buckets[] stretches = new Buckets[Math.min(workers.threads(), MAX_STRETCHES)];
    Arrays.setAll(stretches, stretch -> new Buckets(checkpoints, depth));
    workers.forEach(stretches.length, i -> stretches[i].addStretch(i, stretches.length));
    Buckets whole = stretches[0];
    workers.forEach(
        whole.buckets.length,
        key -> Arrays.stream(stretches).skip(1).forEach(later -> later.moveTo(whole, key)));
    return whole.groups();
  }

  private void addStretch(int stretch, int stretches) {
    long chunks = checkpoints.chunks();
    int limit = (int) (chunks * (stretch + 1) / stretches);
    for (int chunk = (int) (chunks * stretch / stretches); chunk < limit; chunk++) {
      checkpoints.forEachIn(chunk, this::add);
    }
  }

  private void moveTo(Buckets whole, int key) {
    OpenGroups bucket = buckets[key];
    if (bucket != null) {
      whole.bucket(key).addPairs(bucket);
      buckets[key] = null;
    }
  }

  private void add(int checkpoint, long position) {
    if (checkpoints.runFrom(position) <= depth) {
      addAcrossLinks(checkpoint, position);
      return;
    }
    PackedBases text = checkpoints.graph().text();
    int key = 0;
    for (int i = 0; i < depth; i++) {
      key = key * Checkpoints.SYMBOLS + text.base(position - i) + 1;
    }
    bucket(key).addPair(checkpoint, position - depth);
  }

  private void addAcrossLinks(int checkpoint, long position) {
    walk.from(
        position,
        reached -> {
          if (reached < depth) {
            return false;
          }
          int key = 0;
          for (int i = 0; i < depth; i++) {
            key = key * Checkpoints.SYMBOLS + walk.symbol(i);
          }
          LongArrayList cursors = walk.cursors(depth);
          for (int i = 0; i < cursors.size(); i++) {
            bucket(key).addPair(checkpoint, cursors.getLong(i));
          }
          return true;
        });
  }

  private OpenGroups bucket(int key) {
    OpenGroups bucket = buckets[key];
    if (bucket == null) {
      bucket = new OpenGroups(depth);
      buckets[key] = bucket;
    }
    return bucket;
  }

  private List<OpenGroups> groups() {
    List<OpenGroups> groups = new ArrayList<>();
    Context context = new Context();
    for (int key = 0; key < buckets.length; key++) {
      OpenGroups bucket = buckets[key];
      if (bucket != null) {
        for (int i = depth - 1, rest = key; i >= 0; i--, rest /= Checkpoints.SYMBOLS) {
          context.setBase(i, (rest % Checkpoints.SYMBOLS - 1) & 3);
        }
        bucket.endGroup(context);
        groups.add(bucket);
      }
    }
    return groups;
  }
}
