package org.freewheel.genome;

import java.io.IOException;
import org.freewheel.base.BinaryInput;
import org.freewheel.base.BinaryOutput;
import org.freewheel.base.Bytes;
import org.freewheel.graph.GraphPath;

/** Places paths in the columns of a multiple alignment. */
record ColumnCoordinates(int width, RunMap columns) implements Coordinates {
  private static final byte[] TARGET = new Bytes().append("alignment").toArray();

  @Override
  public Kind kind() {
    return Kind.ALIGNMENT;
  }

  @Override
  public void place(GraphPath path, Location location) {
    location.clear();
    location.target.append(TARGET);
    location.targetLength = width;
    location.start = columns.get(path.firstBase);
    location.end = columns.get(path.lastBase) + 1;
    location.startKey = location.start;
    location.endKey = location.end;
  }

  @Override
  public int detours(int from, int to) {
    return 0;
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    out.writeInt(width);
    columns.write(out);
  }

  static ColumnCoordinates read(BinaryInput in) throws IOException {
    return new ColumnCoordinates(in.readInt(), RunMap.read(in));
  }
}
