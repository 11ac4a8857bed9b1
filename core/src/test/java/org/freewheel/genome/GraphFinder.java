package org.freewheel.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.Dna;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Links;
import org.freewheel.graph.Nodes;

/** Finds reads without an index, by trying every path of a genome that was written and read. */
final class GraphFinder implements Finder {
  private final Genome genome;
  private final Nodes nodes;

  GraphFinder(Genome built) {
    try {
      BinaryInput in = new BinaryInput(new ByteArrayInputStream(bytesOf(built)), "genome");
      genome = Genome.read(in);
      in.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(genome.info()).isEqualTo(built.info());
    nodes = genome.graph().nodes();
  }

  static byte[] bytesOf(Genome genome) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryOutput out = new BinaryOutput(bytes);
    genome.write(out);
    out.finish();
    return bytes.toByteArray();
  }

  @Override
  public List<Row> find(String read) {
    List<Row> rows = new ArrayList<>(new Strand(read, false).rows());
    String complement = Letters.reverseComplement(read);
    if (!complement.equals(read) || genome.coordinates().kind() != Coordinates.Kind.WALKS) {
      rows.addAll(new Strand(complement, true).rows());
    }
    return rows;
  }

  private final class Strand {
    private final String pattern;
    private final boolean reverse;
    private final GraphPath path = new GraphPath();
    private final Map<List<Long>, Integer> detoursOnEntry = new HashMap<>();
    private final Map<List<Long>, Location> best = new LinkedHashMap<>();

    Strand(String pattern, boolean reverse) {
      this.pattern = pattern;
      this.reverse = reverse;
    }

    List<Row> rows() {
      for (int node = 0; node < nodes.count(); node++) {
        if (!nodes.isGap(node) && !(reverse && genome.coordinates().holdsBothStrands(node))) {
          for (long base = nodes.start(node); base < nodes.end(node); base++) {
            path.firstBase = base;
            extend(node, base, 0, 0);
          }
        }
      }
      return best.values().stream().map(location -> Row.of(reverse, location)).toList();
    }

    private void extend(int node, long from, int done, int detours) {
      int count = (int) Math.min(nodes.end(node) - from, pattern.length() - done);
      for (int i = 0; i < count; i++) {
        if (Dna.letter(genome.graph().text().base(from + i)) != pattern.charAt(done + i)) {
          return;
        }
      }
      List<Long> entry = List.of(path.firstBase, from, (long) done);
      if (detours >= detoursOnEntry.getOrDefault(entry, Integer.MAX_VALUE)) {
        return;
      }
      detoursOnEntry.put(entry, detours);
      path.nodes.add(node);
      if (done + count == pattern.length()) {
        place(from + count - 1);
      } else {
        Links links = genome.graph().successors();
        for (int link = links.first(node); link < links.limit(node); link++) {
          int next = links.neighbour(link);
          int more = genome.coordinates().detours(node, next);
          extend(next, nodes.start(next), done + count, detours + more);
        }
      }
      path.nodes.popInt();
    }

    private void place(long lastBase) {
      path.lastBase = lastBase;
      Location location = new Location();
      genome.coordinates().place(path, location);
      best.merge(
          List.of(location.startKey, location.endKey),
          location,
          (old, other) -> other.detours < old.detours ? other : old);
    }
  }
}
