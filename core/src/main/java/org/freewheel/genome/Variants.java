package org.freewheel.genome;

import static org.freewheel.format.FieldReader.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Bytes;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.format.vcf.VcfReader;
import org.jspecify.annotations.Nullable;

/** Gathers the alleles of VCF files by contig, checked against the reference and trimmed. */
final class Variants {
  private static final double[] NOT_READ = {};
  private static final int RECORDS_PER_ADVANCE = 1 << 14;

  private final Reference reference;
  private final VariantOptions options;
  private final Progress progress;
  private final List<String> files = new ArrayList<>();
  private final Alleles[] byContig;
  private final Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
  private final Bytes label = new Bytes();
  private Edits.Builder edits = new Edits.Builder();

  Variants(Reference reference, VariantOptions options, Progress progress) {
    this.reference = reference;
    this.options = options;
    this.progress = progress;
    byContig = new Alleles[reference.contigCount()];
    Arrays.setAll(byContig, contig -> new Alleles());
  }

  void read(Input input) {
    files.add(input.name());
    ContigNames names = new ContigNames(reference, input.name(), progress);
    long records = 0;
    try (VcfReader vcf = new VcfReader(input)) {
      while (vcf.next()) {
        addRecord(vcf, names.contigOf(vcf));
        if (++records % RECORDS_PER_ADVANCE == 0) {
          progress.advance(RECORDS_PER_ADVANCE);
        }
      }
    }
    progress.advance(records % RECORDS_PER_ADVANCE);
    names.reportUnknown(options.skipUnknownContigs());
    if (records == 0) {
      progress.notice(input.name() + ": the file has no records");
    }
  }

  /** Ends the reading: sorts each contig's alleles and keeps one of those that do the same. */
  void finish() {
    int[] newNumbers = new int[edits.size()];
    edits = edits.sorted(newNumbers);
    for (int contig = 0; contig < byContig.length; contig++) {
      byContig[contig].sort(newNumbers);
      byContig[contig] = distinct(byContig[contig]);
    }
    if (!skipped().isEmpty()) {
      progress.notice(files() + ": alleles skipped: " + BuildCounts.describe(skipped()));
    }
  }

  String files() {
    return files.size() > 1 ? files.get(0) + " and the other VCF files" : String.join("", files);
  }

  Edits.Builder edits() {
    return edits;
  }

  Alleles of(int contig) {
    return byContig[contig];
  }

  long count() {
    return Arrays.stream(byContig).mapToLong(Alleles::size).sum();
  }

  Map<String, Long> skipped() {
    Map<String, Long> counts = new TreeMap<>();
    skipped.forEach((reason, count) -> counts.put(reason.key(), count));
    return counts;
  }

  private void addRecord(VcfReader vcf, int contig) {
    double[] frequencies = options.minFrequency() > 0 ? vcf.readFrequencies() : NOT_READ;
    for (int alt = 0; alt < vcf.altCount(); alt++) {
      SkipReason reason =
          switch (vcf.altKind(alt)) {
            case SYMBOLIC -> SkipReason.SYMBOLIC;
            case BREAKEND -> SkipReason.BREAKEND;
            case SPANNING_DELETION -> SkipReason.SPANNING_DELETION;
            case MISSING -> SkipReason.MISSING;
            case SEQUENCE -> exclusion(vcf, contig, frequencies.length > 0 ? frequencies[alt] : 1);
          };
      if (reason == null) {
        addAllele(vcf, contig, alt);
      } else {
        skip(reason);
      }
    }
  }

  private @Nullable SkipReason exclusion(VcfReader vcf, int contig, double frequency) {
    if (contig == Reference.UNKNOWN) {
      return SkipReason.UNKNOWN_CONTIG;
    }
    if (options.passOnly() && !vcf.passes()) {
      return SkipReason.FILTERED;
    }
    if (Double.isNaN(frequency)) {
      return SkipReason.NO_FREQUENCY;
    }
    if (frequency < options.minFrequency()) {
      return SkipReason.BELOW_MIN_AF;
    }
    return vcf.position() == 0 ? SkipReason.TELOMERE : null;
  }

  private void addAllele(VcfReader vcf, int contig, int alt) {
    checkRef(vcf, contig);
    vcf.appendAlt(label.clear().append(vcf.ref()).appendByte('>'), alt);
    int edit = edits.intern(label, vcf.ref().length());
    if (edits.removed(edit) == 0 && edits.added(edit) == 0) {
      skip(SkipReason.SAME_AS_REF);
    } else {
      byContig[contig].add(vcf.position() - 1 + edits.prefix(edit), edit);
    }
  }

  private void checkRef(VcfReader vcf, int contig) {
    long start = reference.start(contig) + vcf.position() - 1;
    long end = vcf.position() - 1 + vcf.ref().length();
    if (end > reference.length(contig)) {
      throw mismatch(vcf, "only " + reference.length(contig) + " bases on that contig");
    }
    if (end > Alleles.MAX_START) {
      throw vcf.error("the allele lies past the limit of " + Alleles.MAX_START + " bases");
    }
    if (!reference.agrees(start, vcf.ref())) {
      StringBuilder letters = new StringBuilder();
      for (int i = 0; i < vcf.ref().length(); i++) {
        letters.append(reference.letter(start + i));
      }
      throw mismatch(vcf, quote(letters));
    }
  }

  private BadInputException mismatch(VcfReader vcf, String found) {
    return vcf.error(
        "REF at position %d of %s is %s, but %s has %s; is the VCF for another build of the genome?"
            .formatted(
                vcf.position(), quote(vcf.contig()), quote(vcf.ref()), reference.file(), found));
  }

  private Alleles distinct(Alleles sorted) {
    Alleles kept = new Alleles();
    for (int allele = 0; allele < sorted.size(); allele++) {
      if (allele > 0
          && sorted.start(allele) == sorted.start(allele - 1)
          && edits.compareEffects(sorted.edit(allele), sorted.edit(allele - 1)) == 0) {
        skip(SkipReason.DUPLICATE);
      } else {
        kept.add(sorted.start(allele), sorted.edit(allele));
      }
    }
    return kept;
  }

  private void skip(SkipReason reason) {
    skipped.merge(reason, 1L, Long::sum);
  }
}
