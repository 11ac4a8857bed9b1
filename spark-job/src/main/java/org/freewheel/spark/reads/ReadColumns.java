package org.freewheel.spark.reads;

import java.util.List;

/** The columns of a {@link ReadTable}. All but the mate are strings. */
public final class ReadColumns {
  public static final String NAME = "name";
  public static final String SEQUENCE = "sequence";

  /** Phred+33 text, or null. */
  public static final String QUALITY = "quality";

  /** The whole header where it holds more than the name, or else null. */
  public static final String HEADER = "header";

  /** 1, 2 or null. */
  public static final String MATE = "mate";

  /** Why the record is not a read, or null if it is one. */
  public static final String SKIPPED = "skipped";

  public static final List<String> ALL = List.of(NAME, SEQUENCE, QUALITY, HEADER, MATE, SKIPPED);

  private ReadColumns() {}
}
