package org.freewheel.spark.rows;

import org.freewheel.base.Bytes;
import org.freewheel.search.Hit;
import org.freewheel.search.ReadBatch;

/** GAF and BED: one line for each location, and none for a read without a match. */
final class LocationRows {
  private static final int UNKNOWN_MAPPING_QUALITY = 255;
  private static final byte[] STRANDS = {'+', '-'};

  private final Cells cells;
  private final Bytes name = new Bytes();

  LocationRows(Cells cells) {
    this.cells = cells;
  }

  void writeGaf(Batch batch, Hit hit) {
    if (hit.matched) {
      addName(batch, hit.read);
      cells.addInt(hit.length);
      cells.addInt(hit.queryStart);
      cells.addInt(hit.queryEnd);
      addStrand(hit);
      cells.addBytes(hit.location.target);
      cells.addLong(hit.location.targetLength);
      cells.addLong(hit.location.start);
      cells.addLong(hit.location.end);
      cells.addInt(hit.queryEnd - hit.queryStart); // matching bases
      cells.addInt(hit.queryEnd - hit.queryStart); // block length
      cells.addInt(UNKNOWN_MAPPING_QUALITY);
      cells.endRow();
    }
  }

  void writeBed(Batch batch, Hit hit) {
    if (hit.matched) {
      cells.addBytes(hit.location.target);
      cells.addLong(hit.location.start);
      cells.addLong(hit.location.end);
      addName(batch, hit.read);
      cells.addInt(0); // score
      addStrand(hit);
      cells.endRow();
    }
  }

  private void addStrand(Hit hit) {
    int strand = hit.reverse ? 1 : 0;
    cells.addBytes(STRANDS, strand, strand + 1);
  }

  /** Neither format has a column for the mate, so the name ends in /1 or /2. */
  private void addName(Batch batch, int read) {
    ReadBatch reads = batch.reads;
    name.clear().append(reads.text(), reads.nameStart(read), reads.nameEnd(read));
    int mate = batch.mates.getInt(read);
    int end = name.length();
    boolean marked = end > 1 && name.array()[end - 2] == '/' && name.array()[end - 1] == '0' + mate;
    if (mate != Batch.NO_MATE && !marked) {
      name.appendByte('/').appendNumber(mate);
    }
    if (name.isEmpty()) {
      name.appendByte('*');
    }
    cells.addBytes(name);
  }
}
