package org.freewheel.genome;

import static org.freewheel.format.FieldReader.quote;
import static org.freewheel.format.FieldReader.quoteAll;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Progress;
import org.freewheel.format.vcf.VcfReader;

/** Finds the contigs of one VCF in the reference, with or without "chr". */
final class ContigNames {
  private static final String CHR = "chr";

  private final Reference reference;
  private final String file;
  private final Progress progress;
  private final Map<String, Integer> contigs = new HashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private long firstUnknownLine;
  private boolean hasAlias;

  ContigNames(Reference reference, String file, Progress progress) {
    this.reference = reference;
    this.file = file;
    this.progress = progress;
  }

  /** The contig of the current record, or {@link Reference#UNKNOWN}. */
  int contigOf(VcfReader vcf) {
    return contigs.computeIfAbsent(vcf.contig(), name -> find(name, vcf.line()));
  }

  /** Refuses or announces the contigs that were not found. */
  void reportUnknown(boolean skip) {
    if (unknown.isEmpty()) {
      return;
    }
    String message =
        "%s, line %d: contigs missing from %s: %s"
            .formatted(file, firstUnknownLine, reference.file(), quoteAll(unknown));
    if (!skip) {
      throw new BadInputException(
          "%s; it has %s. Use --skip-unknown-contigs to leave their records out"
              .formatted(message, quoteAll(reference.names())));
    }
    progress.notice(message + "; their records are skipped");
  }

  private int find(String name, long line) {
    for (String spelling : spellings(name)) {
      int contig = reference.contig(spelling);
      if (contig != Reference.UNKNOWN) {
        announceAlias(name, spelling);
        return contig;
      }
    }
    if (unknown.isEmpty()) {
      firstUnknownLine = line;
    }
    unknown.add(name);
    return Reference.UNKNOWN;
  }

  private void announceAlias(String name, String spelling) {
    if (!hasAlias && !name.equals(spelling)) {
      hasAlias = true;
      progress.notice(
          "%s: contig %s is taken as %s of %s, and other contigs likewise"
              .formatted(file, quote(name), quote(spelling), reference.file()));
    }
  }

  private static List<String> spellings(String name) {
    String bare = name.startsWith(CHR) ? name.substring(CHR.length()) : name;
    return bare.equals("M") || bare.equals("MT")
        ? List.of(name, "chrM", "MT", "chrMT", "M")
        : List.of(name, bare, CHR + bare);
  }
}
