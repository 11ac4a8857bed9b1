package org.freewheel.genome;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Nodes;
import org.freewheel.succinct.PackedArray;

/**
 * Places paths on the contigs of a FASTA file and names their alleles. An allele that adds bases is
 * a sequence of the graph; a deletion shows only as a jump between two nodes.
 *
 * @param anchors for each sequence of {@code alleles}, the position of its record's POS. Unlike the
 *     point of an insertion, that never lies between two contigs.
 */
record ContigCoordinates(
    Nodes nodes,
    Contigs contigs,
    Edits edits,
    SequenceMap alleles,
    PackedArray anchors,
    PackedArray alleleEdits,
    Jumps jumps)
    implements Coordinates {
  @Override
  public Kind kind() {
    return Kind.CONTIGS;
  }

  @Override
  public void place(GraphPath path, Location location) {
    int first = path.nodes.getInt(0);
    int last = path.nodes.topInt();
    int contig =
        contigs.at(alleles.covers(first) ? anchors.get(alleles.sequenceOf(first)) : path.firstBase);
    long origin = contigs.bounds().get(contig);
    location.clear();
    contigs.names().appendTo(location.target, contig);
    location.targetLength = contigs.bounds().get(contig + 1) - origin;
    location.start = project(first, path.firstBase, false) - origin;
    location.end = project(last, path.lastBase + 1, true) - origin;
    // Adding the contig keeps its end apart from the start of the next.
    location.startKey = origin + contig + location.start;
    location.endKey = origin + contig + location.end;
    if (first != last || alleles.covers(first)) {
      listAlleles(path, origin, location);
    }
  }

  @Override
  public int detours(int from, int to) {
    int count = alleles.covers(from) ? 1 : 0;
    long end = spanStart(to);
    for (long point = spanEnd(from); point < end; count++) {
      point += edits.removed().get(jumps.firstEdit(point, end));
    }
    return count;
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    contigs.write(out);
    edits.write(out);
    alleles.write(out);
    anchors.write(out);
    alleleEdits.write(out);
    jumps.write(out);
  }

  static ContigCoordinates read(BinaryInput in, Nodes nodes) throws IOException {
    return new ContigCoordinates(
        nodes,
        Contigs.read(in),
        Edits.read(in),
        SequenceMap.read(in, nodes),
        PackedArray.read(in),
        PackedArray.read(in),
        Jumps.read(in));
  }

  private void listAlleles(GraphPath path, long origin, Location location) {
    long point = Long.MAX_VALUE;
    for (int i = 0; i < path.nodes.size(); i++) {
      int node = path.nodes.getInt(i);
      long start = spanStart(node);
      while (point < start) {
        point += list(jumps.firstEdit(point, start), point - origin, location);
      }
      point =
          alleles.covers(node)
              ? start + list(editOf(node), start - origin, location)
              : nodes.end(node);
    }
  }

  /** Adds an allele to the location and returns the length of its span. */
  private long list(int edit, long start, Location location) {
    edits.appendAllele(location.alleles, edit, start);
    location.detours++;
    return edits.removed().get(edit);
  }

  /** Takes a point of a node to the reference: exactly if lengths allow, else outwards. */
  private long project(int node, long point, boolean isEnd) {
    if (!alleles.covers(node)) {
      return point;
    }
    long start = alleles.start(node);
    long removed = edits.removed().get(editOf(node));
    if (alleles.end(node) - start == removed) {
      return spanStart(node) + point - start;
    }
    return spanStart(node) + (isEnd ? removed : 0);
  }

  private long spanStart(int node) {
    if (!alleles.covers(node)) {
      return nodes.start(node);
    }
    int allele = alleles.sequenceOf(node);
    return anchors.get(allele) + edits.prefixes().get(alleleEdits.get(allele));
  }

  private long spanEnd(int node) {
    return alleles.covers(node)
        ? spanStart(node) + edits.removed().get(editOf(node))
        : nodes.end(node);
  }

  private int editOf(int node) {
    return (int) alleleEdits.get(alleles.sequenceOf(node));
  }
}
