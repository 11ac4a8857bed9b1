package org.freewheel.genome;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.FastaReader;
import org.freewheel.format.FieldReader;
import org.freewheel.format.vcf.Iupac;
import org.freewheel.graph.Dna;
import org.freewheel.graph.GraphBuilder;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Texts;

/** The contigs of a FASTA file, as the first sequences of a graph that is being built. */
final class Reference {
  static final int UNKNOWN = -1;

  private static final int SET_BITS = 4;

  private final String file;
  private final GraphBuilder graph = new GraphBuilder();
  private final Map<String, Integer> contigs = new LinkedHashMap<>();
  private final LongArrayList bounds = LongArrayList.of(0);
  // The graph forgets which code a gap had. Each entry is a position, then the code's bases.
  private final LongArrayList ambiguityCodes = new LongArrayList();

  Reference(Input input, Progress progress) {
    file = input.name();
    try (FastaReader fasta = FastaReader.open(input)) {
      while (fasta.nextRecord()) {
        readContig(fasta);
        progress.advance(length(contigCount() - 1));
      }
    }
    if (graph.length() == 0) {
      throw new BadInputException(file + ": the file holds no sequence");
    }
  }

  String file() {
    return file;
  }

  GraphBuilder graph() {
    return graph;
  }

  int contigCount() {
    return contigs.size();
  }

  List<String> names() {
    return List.copyOf(contigs.keySet());
  }

  /** The number of the contig with this name, or {@link #UNKNOWN}. */
  int contig(String name) {
    return contigs.getOrDefault(name, UNKNOWN);
  }

  long start(int contig) {
    return bounds.getLong(contig);
  }

  long length(int contig) {
    return start(contig + 1) - start(contig);
  }

  /** Whether REF can stand here: it has each plain base, and one that fits each ambiguous code. */
  boolean agrees(long position, Bytes ref) {
    for (int i = 0; i < ref.length(); i++) {
      int here = bases(position + i);
      int claimed = Iupac.bases(ref.array()[i]);
      if (Integer.bitCount(here) == 1 ? claimed != here : (claimed & here) == 0) {
        return false;
      }
    }
    return true;
  }

  char letter(long position) {
    return Iupac.letter(bases(position));
  }

  Contigs toContigs() {
    Texts.Builder names = new Texts.Builder(file + ": the names of the contigs");
    Bytes buffer = new Bytes();
    contigs.keySet().forEach(name -> names.intern(buffer.clear().append(name)));
    return new Contigs(names.build(), PackedArray.of(bounds.size(), bounds::getLong));
  }

  private int bases(long position) {
    int code = graph.base(position);
    if (code != Dna.OTHER) {
      return 1 << code;
    }
    long[] codes = ambiguityCodes.elements();
    int next = ~Arrays.binarySearch(codes, 0, ambiguityCodes.size(), position << SET_BITS);
    boolean isListed = next < ambiguityCodes.size() && codes[next] >>> SET_BITS == position;
    return isListed ? (int) codes[next] & Iupac.ANY : Iupac.ANY;
  }

  private void readContig(FastaReader fasta) {
    if (contigs.putIfAbsent(fasta.name(), contigs.size()) != null) {
      throw fasta.error(fasta.headerLine(), "duplicate contig " + FieldReader.quote(fasta.name()));
    }
    graph.startSequence();
    while (fasta.nextPiece()) {
      byte[] letters = fasta.array();
      long origin = graph.length() - fasta.start();
      boolean allBases = graph.append(letters, fasta.start(), fasta.end());
      for (int i = fasta.start(); !allBases && i < fasta.end(); i++) {
        if (Dna.code(letters[i]) == Dna.OTHER) {
          noteOtherLetter(fasta, letters[i], origin + i);
        }
      }
    }
    bounds.add(graph.length());
  }

  private void noteOtherLetter(FastaReader fasta, byte letter, long position) {
    if (letter == '-') {
      throw fasta.error("'-' is an alignment gap; give aligned FASTA as --alignment");
    }
    int bases = Iupac.bases(letter);
    if (bases != 0 && bases != Iupac.ANY) {
      ambiguityCodes.add((position << SET_BITS) | bases);
    }
  }
}
