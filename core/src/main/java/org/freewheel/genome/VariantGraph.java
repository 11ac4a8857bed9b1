package org.freewheel.genome;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Map;
import org.freewheel.format.FieldReader;
import org.freewheel.graph.GraphBuilder;
import org.freewheel.graph.SequenceGraph;
import org.freewheel.succinct.PackedArray;

/**
 * Adds alleles to the graph of a reference. Whatever ends at a point between two reference bases is
 * linked to whatever starts there, or at a point that deletions lead to; only an insertion is never
 * linked to another at its own point.
 */
final class VariantGraph {
  private final Reference reference;
  private final Variants variants;
  private final Edits.Builder edits;
  private final GraphBuilder graph;
  private final LinkBudget budget;
  private final Jumps.Builder jumps = new Jumps.Builder();
  // One entry for each allele that adds bases.
  private final LongArrayList sequenceStarts = new LongArrayList();
  private final LongArrayList anchors = new LongArrayList();
  private final IntArrayList alleleEdits = new IntArrayList();

  VariantGraph(Reference reference, Variants variants) {
    this.reference = reference;
    this.variants = variants;
    edits = variants.edits();
    graph = reference.graph();
    budget = new LinkBudget(variants.count());
  }

  Genome build() {
    for (int contig = 0; contig < reference.contigCount(); contig++) {
      if (variants.of(contig).size() > 0) {
        new ContigAlleles(contig).add();
      }
    }
    SequenceGraph built = graph.build();
    Contigs contigs = reference.toContigs();
    Coordinates coordinates =
        new ContigCoordinates(
            built.nodes(),
            contigs,
            edits.build(),
            SequenceMap.of(built.nodes(), sequenceStarts),
            PackedArray.of(anchors.size(), anchors::getLong),
            PackedArray.of(alleleEdits.size(), alleleEdits::getInt),
            jumps.build(contigs.totalLength()));
    Map<String, Long> totals =
        Map.of(
            "bases", built.length(),
            "reference_bases", contigs.totalLength(),
            "contigs", (long) reference.contigCount(),
            "alleles_indexed", variants.count());
    return new Genome(built, coordinates, new BuildCounts(totals, variants.skipped(), Map.of()));
  }

  /** The work on one contig, in its own coordinates. */
  private final class ContigAlleles {
    private final int contig;
    private final long origin;
    private final Alleles alleles;
    private final DeletionChains chains;
    private final long[] firstBases;

    ContigAlleles(int contig) {
      this.contig = contig;
      origin = reference.start(contig);
      alleles = variants.of(contig);
      chains = DeletionChains.of(alleles, edits, point -> spend(contig, point));
      firstBases = new long[alleles.size()];
    }

    void add() {
      jumps.add(origin, chains);
      for (int allele = 0; allele < alleles.size(); allele++) {
        appendSequence(allele);
      }
      long previousStart = 0;
      for (int allele = 0; allele < alleles.size(); allele++) {
        long start = alleles.start(allele);
        int edit = alleles.edit(allele);
        if (start != previousStart) {
          linkToAlleles(origin + start - 1, start, true);
          linkAcrossDeletions(origin + start - 1, start);
          previousStart = start;
        }
        if (edits.added(edit) > 0) {
          long lastBase = firstBases[allele] + edits.added(edit) - 1;
          long end = start + edits.removed(edit);
          linkToReference(lastBase, end);
          linkToAlleles(lastBase, end, end > start);
          linkAcrossDeletions(lastBase, end);
        }
      }
    }

    private void appendSequence(int allele) {
      int edit = alleles.edit(allele);
      if (edits.added(edit) > 0) {
        firstBases[allele] = graph.startSequence();
        edits.appendAdded(graph, edit);
        sequenceStarts.add(firstBases[allele]);
        anchors.add(origin + alleles.start(allele) - edits.prefix(edit));
        alleleEdits.add(edit);
      }
    }

    private void linkAcrossDeletions(long fromBase, long point) {
      for (int jump = chains.firstFrom(point); chains.startsAt(jump, point); jump++) {
        linkToReference(fromBase, chains.end(jump));
        linkToAlleles(fromBase, chains.end(jump), true);
      }
    }

    private void linkToReference(long fromBase, long point) {
      if (point < reference.length(contig)) {
        spend(contig, point);
        graph.link(fromBase, origin + point);
      }
    }

    private void linkToAlleles(long fromBase, long point, boolean mayInsert) {
      for (int allele = alleles.firstFrom(point); alleles.startsAt(allele, point); allele++) {
        int edit = alleles.edit(allele);
        if (edits.added(edit) > 0 && (mayInsert || edits.removed(edit) > 0)) {
          spend(contig, point);
          graph.link(fromBase, firstBases[allele]);
        }
      }
    }
  }

  private void spend(int contig, long point) {
    if (!budget.spend(1)) {
      throw new TooManyLinksException(
          "%s: alleles that follow one another near position %d of %s"
              .formatted(
                  variants.files(), point + 1, FieldReader.quote(reference.names().get(contig))),
          budget,
          "thin them with --min-af or --pass-only");
    }
  }
}
