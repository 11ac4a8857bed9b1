package org.freewheel.genome;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.PackedArray;
import org.freewheel.succinct.Texts;

/** Contigs laid end to end at the start of a graph's text. The last bound is their total length. */
record Contigs(Texts names, PackedArray bounds) {
  int at(long position) {
    return bounds.lowerBound(1, names.size(), position + 1) - 1;
  }

  long totalLength() {
    return bounds.get(names.size());
  }

  void write(BinaryOutput out) throws IOException {
    names.write(out);
    bounds.write(out);
  }

  static Contigs read(BinaryInput in) throws IOException {
    return new Contigs(Texts.read(in), PackedArray.read(in));
  }
}
