package org.freewheel.spark.filter;

import java.util.Locale;

/** The formats in which reads are written. */
public enum ReadFormat {
  FASTQ,
  FASTA,
  PARQUET;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
