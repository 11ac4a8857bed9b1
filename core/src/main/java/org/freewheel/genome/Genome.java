package org.freewheel.genome;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.SequenceGraph;

/** What an input spells, as a graph, and where the graph's paths lie in that input. */
public record Genome(SequenceGraph graph, Coordinates coordinates, BuildCounts counts) {
  /** The counts of the build, in the order in which to show them. */
  public Map<String, Object> info() {
    Map<String, Object> info = new LinkedHashMap<>(counts.totals());
    info.put("alleles_skipped", counts.allelesSkipped());
    if (coordinates.kind() == Coordinates.Kind.WALKS) {
      info.put("lines_ignored", counts.linesIgnored());
    }
    return info;
  }

  /** Where one base of the graph lies. */
  public Location locate(long position) {
    GraphPath base = new GraphPath();
    base.firstBase = position;
    base.lastBase = position;
    base.nodes.add(graph.nodes().at(position));
    Location location = new Location();
    coordinates.place(base, location);
    return location;
  }

  public void write(BinaryOutput out) throws IOException {
    graph.write(out);
    out.writeString(coordinates.kind().name());
    coordinates.write(out);
    counts.write(out);
  }

  public static Genome read(BinaryInput in) throws IOException {
    SequenceGraph graph = SequenceGraph.read(in);
    Coordinates coordinates =
        switch (in.readString()) {
          case "CONTIGS" -> ContigCoordinates.read(in, graph.nodes());
          case "WALKS" -> WalkCoordinates.read(in, graph.nodes());
          case "ALIGNMENT" -> ColumnCoordinates.read(in);
          default -> throw in.damaged("its coordinates are of an unknown kind");
        };
    return new Genome(graph, coordinates, BuildCounts.read(in));
  }
}
