package org.freewheel.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genome;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.VariantOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Positions past 2^31. Ns fill the way there, so it takes seconds and 3 GB. */
@Tag("slow")
class HugeGenomeTest {
  private static final String BASES = "GATTACAGGCTTAACCGTATCGGATCCATGCAAGT";

  @Test
  void aVariantPastTwoToThe31IsFoundThroughTheFile(@TempDir Path folder) throws IOException {
    long offset = 2049L << 20;
    String header = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";
    Input vcf = Input.of("x.vcf", header + "chr\t" + (offset + 5) + "\t.\tA\tG\t.\t.\t.\n");
    Genome genome =
        Genomes.ofReference(
            new Input("x.fa", HugeGenomeTest::fasta),
            List.of(vcf),
            VariantOptions.defaults(),
            Progress.NONE);
    Path file = folder.resolve("x.fw");
    try (OutputStream out = Files.newOutputStream(file)) {
      IndexFile.write(GraphCompiler.compile(genome, CompileOptions.defaults(), Progress.NONE), out);
    }

    Index index = IndexFile.load(Input.of(file)).index();
    assertThat(IndexFileTest.locations(index, "GATTG" + BASES.substring(5)))
        .containsExactly("chr %d-%d %d:A>G".formatted(offset, offset + 35, offset + 5));
  }

  private static InputStream fasta() {
    List<byte[]> parts = new ArrayList<>(List.of(ascii(">chr\n")));
    parts.addAll(Collections.nCopies(2049, ascii("N".repeat(1 << 20) + "\n")));
    parts.add(ascii(BASES));
    return new SequenceInputStream(
        Collections.enumeration(parts.stream().map(ByteArrayInputStream::new).toList()));
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
