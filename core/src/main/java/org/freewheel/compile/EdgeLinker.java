package org.freewheel.compile;

import java.util.List;
import org.freewheel.base.Progress;
import org.freewheel.base.Workers;
import org.freewheel.compile.Contexts.Spelled;
import org.freewheel.index.EdgeTable;

/** Gives every state the edges of its checkpoint, each into the hub of the class it reaches. */
final class EdgeLinker implements Checkpoints.Visitor, Checkpoints.EdgeVisitor {
  private final Checkpoints checkpoints;
  private final States states;
  private final Contexts contexts;
  private final int stride;
  private final EdgeSorter longEdges;
  private final EdgeSorter shortEdges;
  private int target;

  private EdgeLinker(Checkpoints checkpoints, States states, int stride) {
    this.checkpoints = checkpoints;
    this.states = states;
    this.contexts = new Contexts(checkpoints, states);
    this.stride = stride;
    this.longEdges = new EdgeSorter(stride, states.count());
    this.shortEdges = new EdgeSorter(1, states.count());
  }

  /** The table of one-base edges, then that of longer ones unless the stride is 1. */
  static List<EdgeTable> link(
      Checkpoints checkpoints, States states, CompileOptions options, Progress progress) {
    progress.stage("Linking states", checkpoints.chunks());
    Workers workers = new Workers(options.threads());
    List<EdgeLinker> linkers =
        workers.forEach(
            checkpoints.chunks(),
            () -> new EdgeLinker(checkpoints, states, options.stride()),
            (linker, chunk) -> {
              states.prefetch(chunk);
              checkpoints.forEachIn(chunk, linker);
              progress.advance(1);
            });
    progress.stage("Packing edges", -1);
    EdgeTable longEdges =
        EdgeSorter.merge(linkers.stream().map(linker -> linker.longEdges).toList(), workers);
    EdgeTable shortEdges =
        EdgeSorter.merge(linkers.stream().map(linker -> linker.shortEdges).toList(), workers);
    return options.stride() == 1 ? List.of(longEdges) : List.of(shortEdges, longEdges);
  }

  @Override
  public void visit(int checkpoint, long position) {
    target = checkpoint;
    checkpoints.forEachEdgeInto(position, this);
  }

  @Override
  public void visit(int source, int label, int length) {
    EdgeSorter edges = length == stride ? longEdges : shortEdges;
    if (source != Checkpoints.INITIAL && states.hasOneState(target)) {
      int hub = states.firstHub(target);
      for (int state = states.first(source);
          state != States.NONE;
          state = states.next(source, state)) {
        edges.add(state, label, hub);
      }
      return;
    }
    List<Spelled> targets = contexts.of(target);
    for (Spelled context : contexts.of(source)) {
      List<Spelled> reached = Contexts.reached(context, label, length, targets);
      if (reached.size() != 1) {
        throw new IllegalStateException("an edge leads to " + reached.size() + " classes");
      }
      edges.add(context.state(), label, reached.get(0).hub());
    }
  }
}
