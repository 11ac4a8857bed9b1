package org.freewheel.testing;

import htsjdk.samtools.CRAMFileWriter;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.CRAMEncodingStrategy;
import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Makes CRAM files with htsjdk. */
public final class Crams {
  private Crams() {}

  /** Converts SAM or BAM whose records all lie on one contig. */
  public static Path write(Path aligned, String contig, int readsPerSlice, Path cram)
      throws IOException {
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    CRAMEncodingStrategy strategy = new CRAMEncodingStrategy();
    strategy.setMinimumSingleReferenceSliceSize(1).setReadsPerSlice(readsPerSlice);
    Contig bases = new Contig(contig.getBytes(StandardCharsets.US_ASCII));
    try (SamReader records =
            SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(aligned);
        CRAMFileWriter writer =
            new CRAMFileWriter(
                strategy,
                Files.newOutputStream(cram),
                null,
                true,
                bases,
                records.getFileHeader(),
                "test")) {
      records.forEach(writer::addAlignment);
    }
    return cram;
  }

  private record Contig(byte[] bases) implements CRAMReferenceSource {
    @Override
    public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
      return bases;
    }

    @Override
    public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
      return Arrays.copyOfRange(bases, start, Math.min(bases.length, start + length));
    }
  }
}
