package org.freewheel.genome;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freewheel.base.Progress;
import org.freewheel.format.gfa.Gfa;
import org.freewheel.format.gfa.GfaLinks;
import org.freewheel.format.gfa.Segments;
import org.freewheel.graph.Dna;
import org.freewheel.graph.GraphBuilder;
import org.freewheel.graph.Nodes;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.succinct.PackedArray;

/** Builds the genome of a GFA, with one sequence for each handle that is kept. */
final class SegmentGraph {
  private static final int CHUNK = 1 << 12;

  private final String file;
  private final Gfa gfa;
  private final Strands strands;
  private final SegmentLayout layout;

  SegmentGraph(String file, Gfa gfa) {
    this.file = file;
    this.gfa = gfa;
    strands = Strands.of(gfa);
    layout = new SegmentLayout(gfa, strands.handles());
  }

  Genome build(Progress progress) {
    long disagreeing = countDisagreeingOverlaps();
    GraphBuilder builder = new GraphBuilder();
    appendSequences(builder);
    List<Bridges.Bridge> bridges = new SegmentLinker(file, layout, builder, disagreeing > 0).link();
    SequenceGraph graph = builder.build();
    if (disagreeing > 0) {
      progress.notice(
          "%s: links whose segments disagree in their overlap: %d; either spelling matches"
              .formatted(file, disagreeing));
    }
    if (!gfa.linesIgnored().isEmpty()) {
      progress.notice(file + ": lines ignored: " + BuildCounts.describe(gfa.linesIgnored()));
    }
    Map<String, Long> totals =
        Map.of(
            "bases",
            gfa.segments().totalLength(),
            "segments",
            (long) gfa.segments().count(),
            "links",
            (long) gfa.links().count(),
            "paths",
            gfa.pathCount(),
            "disagreeing_overlaps",
            disagreeing);
    return new Genome(
        graph,
        coordinates(graph.nodes(), bridges),
        new BuildCounts(totals, Map.of(), gfa.linesIgnored()));
  }

  private WalkCoordinates coordinates(Nodes nodes, List<Bridges.Bridge> bridges) {
    SequenceMap sequences = SequenceMap.of(nodes, layout.starts());
    ReferenceVisits visits = new ReferenceVisits.Builder(file, gfa, layout).build();
    return new WalkCoordinates(
        nodes,
        sequences,
        gfa.segments().names(),
        PackedArray.of(layout.count(), layout::handle),
        strands.firstDoubled(),
        Bridges.of(nodes, bridges),
        Places.of(file, layout),
        new ReferenceProjection(nodes, sequences, visits));
  }

  private void appendSequences(GraphBuilder graph) {
    byte[] letters = new byte[CHUNK];
    for (int sequence = 0; sequence < layout.count(); sequence++) {
      graph.startSequence();
      for (int done = 0; done < layout.length(sequence); ) {
        int count = Math.min(CHUNK, layout.length(sequence) - done);
        for (int i = 0; i < count; i++) {
          int code = layout.base(sequence, done++);
          letters[i] = (byte) (code == Dna.OTHER ? 'N' : Dna.letter(code));
        }
        graph.append(letters, 0, count);
      }
    }
  }

  private long countDisagreeingOverlaps() {
    GfaLinks links = gfa.links();
    return IntStream.range(0, links.count())
        .filter(link -> !agree(links.from(link), links.to(link), links.overlap(link)))
        .count();
  }

  private boolean agree(int from, int to, int overlap) {
    Segments segments = gfa.segments();
    for (int i = 0; i < overlap; i++) {
      if (segments.base(from, segments.length(from) - overlap + i) != segments.base(to, i)) {
        return false;
      }
    }
    return true;
  }
}
