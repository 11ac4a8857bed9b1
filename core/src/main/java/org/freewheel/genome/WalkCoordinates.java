package org.freewheel.genome;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.format.gfa.Handles;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Nodes;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Texts;

/**
 * Places paths on walks through the segments of a GFA. A location is known by the {@link Places} of
 * its first and last base, and each change of segment is a detour. So of the paths that overlaps
 * give one match, the one with the shortest walk is shown.
 *
 * @param handles the handle of each sequence
 * @param firstDoubled the first sequence of the components that are their own mirror
 */
record WalkCoordinates(
    Nodes nodes,
    SequenceMap sequences,
    Texts segmentNames,
    PackedArray handles,
    int firstDoubled,
    Bridges bridges,
    RunMap places,
    ReferenceProjection reference)
    implements Coordinates {
  @Override
  public Kind kind() {
    return Kind.WALKS;
  }

  @Override
  public void place(GraphPath path, Location location) {
    int first = path.nodes.getInt(0);
    int last = path.nodes.topInt();
    location.clear();
    appendStep(location, handleOf(first));
    long spelledBeforeLast = 0;
    for (int i = 1; i < path.nodes.size(); i++) {
      spelledBeforeLast += nodes.length(path.nodes.getInt(i - 1));
      appendLink(location, path.nodes.getInt(i - 1), path.nodes.getInt(i));
    }
    long origin = sequences.start(first);
    location.start = path.firstBase - origin;
    location.end =
        nodes.start(first) - origin + spelledBeforeLast + path.lastBase + 1 - nodes.start(last);
    location.targetLength = location.end + sequences.end(last) - (path.lastBase + 1);
    location.startKey = places.get(path.firstBase);
    location.endKey = places.get(path.lastBase);
    if (hasReferencePath()) {
      reference.project(path, location);
    }
  }

  @Override
  public int detours(int from, int to) {
    return staysInSegment(from, to) ? 0 : 1 + bridges.limit(from, to) - bridges.first(from, to);
  }

  @Override
  public boolean holdsBothStrands(int node) {
    return sequences.sequenceOf(node) >= firstDoubled;
  }

  @Override
  public boolean hasReferencePath() {
    return reference.visits().names().size() > 0;
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    sequences.write(out);
    segmentNames.write(out);
    handles.write(out);
    out.writeInt(firstDoubled);
    bridges.write(out);
    places.write(out);
    reference.visits().write(out);
  }

  static WalkCoordinates read(BinaryInput in, Nodes nodes) throws IOException {
    SequenceMap sequences = SequenceMap.read(in, nodes);
    return new WalkCoordinates(
        nodes,
        sequences,
        Texts.read(in),
        PackedArray.read(in),
        in.readInt(),
        Bridges.read(in, nodes),
        RunMap.read(in),
        new ReferenceProjection(nodes, sequences, ReferenceVisits.read(in)));
  }

  private void appendLink(Location location, int from, int to) {
    if (staysInSegment(from, to)) {
      return;
    }
    int limit = bridges.limit(from, to);
    for (int passed = bridges.first(from, to); passed < limit; passed++) {
      appendStep(location, (int) bridges.handles().get(passed));
      location.detours++;
    }
    appendStep(location, handleOf(to));
    location.detours++;
  }

  private void appendStep(Location location, int handle) {
    location.target.appendByte(Handles.isReverse(handle) ? '<' : '>');
    segmentNames.appendTo(location.target, Handles.segment(handle));
  }

  private boolean staysInSegment(int from, int to) {
    return to == from + 1 && !sequences.startsSequence(to);
  }

  private int handleOf(int node) {
    return (int) handles.get(sequences.sequenceOf(node));
  }
}
