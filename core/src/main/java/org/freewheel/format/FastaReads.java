package org.freewheel.format;

import org.freewheel.base.Bytes;

/** The records of a FASTA file as reads without qualities. */
final class FastaReads implements ReadReader {
  private final FastaReader fasta;
  private final Bytes packed = new Bytes();

  FastaReads(FastaReader fasta) {
    this.fasta = fasta;
  }

  @Override
  public boolean next(Read read) {
    if (!fasta.nextRecord()) {
      return false;
    }
    int header = packed.clear().append(fasta.header()).length();
    while (fasta.nextPiece()) {
      if (packed.length() - header + fasta.end() - fasta.start() > Read.MAX_LENGTH) {
        throw fasta.error(fasta.headerLine(), Read.TOO_LONG);
      }
      packed.append(fasta.array(), fasta.start(), fasta.end());
    }
    read.wrap(packed.array(), fasta.nameLength(), header, packed.length() - header, false);
    return true;
  }

  @Override
  public void close() {
    fasta.close();
  }
}
