package org.freewheel.genome;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.graph.GraphPath;
import org.freewheel.graph.Nodes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LargeGenomeTest {
  @Test
  void placesAllelesPastTwoToThe31() {
    String vcf = "big\t2199999901\t.\tG\tC\t.\t.\t.\nbig\t2199999901\t.\tGAT\tG\t.\t.\t.\n";
    Genome genome =
        Genomes.ofReference(
            new Input("big.fa", LargeGenomeTest::fasta),
            List.of(Input.of("big.vcf", vcf)),
            VariantOptions.defaults(),
            Progress.NONE);
    Nodes nodes = genome.graph().nodes();
    GraphPath path = new GraphPath();
    path.firstBase = 2_199_999_890L;
    path.lastBase = 2_199_999_910L;
    path.nodes.addAll(
        List.of(nodes.at(path.firstBase), nodes.count() - 1, nodes.at(path.lastBase)));
    Location location = new Location();
    genome.coordinates().place(path, location);

    assertThat(Row.of(false, location))
        .hasToString("+ big 2199999890-2199999911 2199999901:G>C,2199999901:GAT>G");
    assertThat(location.targetLength).isEqualTo(2_200_000_000L);
  }

  private static InputStream fasta() {
    byte[] million = ("GATTACAGGC".repeat(100_000) + "\n").getBytes(US_ASCII);
    List<ByteArrayInputStream> parts =
        Stream.concat(
                Stream.of(">big\n".getBytes(US_ASCII)), Collections.nCopies(2200, million).stream())
            .map(ByteArrayInputStream::new)
            .toList();
    return new SequenceInputStream(Collections.enumeration(parts));
  }
}
