package org.freewheel.genome;

import static org.freewheel.format.gfa.Handles.mirror;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaLinks;
import org.freewheel.format.gfa.Handles;

/**
 * The handles of a GFA that go into the graph, in their order there. Of two components that mirror
 * each other only one is kept, since reads are searched on both strands.
 *
 * @param firstDoubled where the handles of components that are their own mirror start
 */
record Strands(IntList handles, int firstDoubled) {
  static Strands of(Gfa gfa) {
    Components components = new Components(gfa);
    IntList single = new IntArrayList();
    IntList doubled = new IntArrayList();
    for (int segment : referenceFirst(gfa)) {
      int forward = Handles.of(segment, false);
      if (components.isOwnMirror(forward)) {
        doubled.add(forward);
      } else {
        single.add(components.beatsMirror(forward) ? forward : mirror(forward));
      }
    }
    IntList handles = new IntArrayList(single);
    handles.addAll(doubled);
    doubled.forEach(handle -> handles.add(mirror(handle)));
    return new Strands(handles, single.size());
  }

  /** The compiler takes its phase from what comes first in the text. */
  private static IntSet referenceFirst(Gfa gfa) {
    IntSet segments = new IntLinkedOpenHashSet(gfa.segments().count());
    gfa.reference()
        .forEach(path -> path.handles().forEach(handle -> segments.add(Handles.segment(handle))));
    segments.addAll(gfa.visitOrder());
    for (int segment = 0; segment < gfa.segments().count(); segment++) {
      segments.add(segment);
    }
    return segments;
  }

  /** The connected components of the handles, and what speaks for keeping each. */
  private static final class Components {
    private static final int NONE = -1;
    private static final long REFERENCE_VOTE = 1L << 30;

    private final Gfa gfa;
    private final DisjointSets sets;
    private final long[] votes;
    private final int[] leastForwardSegment;

    Components(Gfa gfa) {
      this.gfa = gfa;
      int handles = 2 * gfa.segments().count();
      sets = new DisjointSets(handles);
      GfaLinks links = gfa.links();
      for (int link = 0; link < links.count(); link++) {
        sets.join(links.from(link), links.to(link));
        sets.join(mirror(links.from(link)), mirror(links.to(link)));
      }
      votes = new long[handles];
      leastForwardSegment = new int[handles];
      Arrays.fill(leastForwardSegment, NONE);
      gfa.reference()
          .forEach(
              path -> path.handles().forEach(step -> votes[sets.find(step)] += REFERENCE_VOTE));
      for (int segment = 0; segment < gfa.segments().count(); segment++) {
        int component = sets.find(Handles.of(segment, false));
        votes[component]++;
        int least = leastForwardSegment[component];
        if (least == NONE || gfa.segments().compareNames(segment, least) < 0) {
          leastForwardSegment[component] = segment;
        }
      }
    }

    boolean isOwnMirror(int handle) {
      return sets.find(handle) == sets.find(mirror(handle));
    }

    /** By the reference, then by forward segments, then by name: never by the order of lines. */
    boolean beatsMirror(int handle) {
      int own = sets.find(handle);
      int other = sets.find(mirror(handle));
      return votes[own] != votes[other]
          ? votes[own] > votes[other]
          : gfa.segments().compareNames(leastForwardSegment[own], leastForwardSegment[other]) < 0;
    }
  }
}
