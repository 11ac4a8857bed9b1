package org.freewheel.spark.rows;

import java.io.Serializable;

/** A column of a flat table. Any of its values may be missing. */
public record Field(String name, Type type) implements Serializable {
  /** What a column holds, and so which method of {@link Cells} takes its values. */
  public enum Type {
    STRING,
    BINARY,
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    /** An int: days since 1970. */
    DATE,
    /** A long: microseconds since 1970 in UTC. */
    TIMESTAMP
  }
}
