package org.freewheel.format;

import java.util.regex.Pattern;

/** What a file holds, told by how it starts once it is decompressed. The first to fit wins. */
public enum FileFormat {
  BAM("BAM", "BAM\\x01"),
  CRAM("CRAM", "CRAM[\\x01-\\x04]"),
  BCF("BCF (bcftools view turns it into VCF)", "BCF[\\x02\\x04]"),
  PARQUET("Parquet", "PAR1[\\x00-\\x1F]"),
  INDEX("a Freewheel index", "\\x89FWHL"),
  SRA("an SRA archive (fasterq-dump turns it into FASTQ)", "NCBI\\.sra"),
  XZ("an xz file (unpack it first)", "\\xFD7zXZ"),
  ZIP("a zip archive (unpack it first)", "PK\\x03\\x04"),
  TAR("a tar archive (unpack it first)", "(?s).{257}ustar *\\x00"),
  BINARY("binary data", "[^\\x00]{0,63}+\\x00"),
  SAM(
      "SAM",
      "\\s*+(@(HD|SQ|RG|PG)\\t\\w\\w:|@CO\\t|[^@>#\\s]\\S*+\\t\\d++\\t\\S++\\t\\d++\\t\\d++\\t)"),
  FASTQ("FASTQ", "\\s*+@"),
  FASTA("FASTA", "\\s*+[>;]"),
  VCF("VCF", "\\s*+(##fileformat=VCF|#CHROM\\s)"),
  GFA("GFA", "\\s*+[HSLPW]\\t"),
  DOT("DOT", "(?i)\\s*+(strict\\s++)?(di)?graph[\\s{]"),
  HTML("a web page", "(?i)\\s*+<(!doctype|html)"),
  /** Any other text, or none. A parser decides what is wrong with it. */
  UNKNOWN("text of another kind", "");

  private final String description;
  private final Pattern start;

  FileFormat(String description, String start) {
    this.description = description;
    this.start = Pattern.compile(start);
  }

  /** Takes the first bytes as Latin-1 text. */
  static FileFormat of(String head) {
    for (FileFormat format : values()) {
      if (format.start.matcher(head).lookingAt()) {
        return format;
      }
    }
    return UNKNOWN;
  }

  /** Completes the sentence "The file is ...". */
  public String description() {
    return description;
  }

  /** Whether the records have SAM's flags, which say which mate each is. */
  public boolean hasFlags() {
    return this == SAM || this == BAM || this == CRAM;
  }

  /** Whether the file is known by a magic number, so that it must not be mended as text. */
  boolean hasMagic() {
    return compareTo(BINARY) < 0;
  }
}
