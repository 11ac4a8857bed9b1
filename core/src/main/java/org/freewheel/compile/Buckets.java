package org.freewheel.compile;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.graph.PackedBases;
import org.freewheel.succinct.Bits;
import org.jspecify.annotations.Nullable;

/** Deals the checkpoints out by their last few symbols, into groups that threads sort apart. */
final class Buckets {
  private static final int MAX_DEPTH = 7;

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
  static List<OpenGroups> deal(Checkpoints checkpoints, int depthLimit) {
    // Some thousands of checkpoints a bucket are sorted within the cache.
    int fitting = Math.max(1, Bits.width(checkpoints.count()) / 2 - 6);
    Buckets dealer = new Buckets(checkpoints, Math.min(fitting, Math.min(MAX_DEPTH, depthLimit)));
    for (int chunk = 0; chunk < checkpoints.chunks(); chunk++) {
      checkpoints.forEachIn(chunk, dealer::add);
    }
    return dealer.groups();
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
