package org.freewheel.spark.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.search.ReadBatch;

/** The result as a table: the read's name, the hit, and what the read carries along. */
public record Table(ResultColumns hits, boolean hasMates, List<Field> kept)
    implements Serializable {
  public List<Field> columns() {
    List<Field> columns = new ArrayList<>();
    columns.add(new Field("name", Field.Type.STRING));
    columns.addAll(hits.columns());
    if (hasMates) {
      columns.add(new Field("mate", Field.Type.INT));
    }
    columns.addAll(kept);
    return columns;
  }

  public RowWriter writer(Cells cells) {
    return (batch, hit) -> {
      ReadBatch reads = batch.reads;
      cells.addBytes(reads.text(), reads.nameStart(hit.read), reads.nameEnd(hit.read));
      hits.write(hit, cells);
      if (hasMates) {
        addMate(batch.mates.getInt(hit.read), cells);
      }
      if (!kept.isEmpty()) {
        batch.kept.get(hit.read).accept(cells);
      }
      cells.endRow();
    };
  }

  private static void addMate(int mate, Cells cells) {
    if (mate == Batch.NO_MATE) {
      cells.addNull();
    } else {
      cells.addInt(mate);
    }
  }
}
