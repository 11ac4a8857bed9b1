package org.freewheel.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.succinct.BitVector;

/**
 * The paper's succinct form of a Wheeler GNFA. States are numbered from 0 in Wheeler order, and all
 * that remains of the epsilon edges is two bits a state.
 *
 * @param tables the labelled edges, one table for each label length, shortest first
 * @param bMax one where no epsilon walk comes from a greater state
 * @param bMin one where no epsilon walk comes from a smaller state
 */
public record WheelerIndex(
    int states, List<EdgeTable> tables, long epsilonEdges, BitVector bMax, BitVector bMin) {

  /** All edges, epsilon edges included. */
  public long edges() {
    return epsilonEdges + tables.stream().mapToLong(EdgeTable::size).sum();
  }

  public void write(BinaryOutput out) throws IOException {
    out.writeInt(states);
    out.writeInt(tables.size());
    for (EdgeTable table : tables) {
      table.write(out);
    }
    out.writeLong(epsilonEdges);
    bMax.write(out);
    bMin.write(out);
  }

  public static WheelerIndex read(BinaryInput in) throws IOException {
    int states = in.readInt();
    List<EdgeTable> tables = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      tables.add(EdgeTable.read(in, states));
    }
    return new WheelerIndex(
        states, List.copyOf(tables), in.readLong(), BitVector.read(in), BitVector.read(in));
  }
}
