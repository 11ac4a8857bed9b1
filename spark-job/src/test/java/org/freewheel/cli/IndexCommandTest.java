package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.VARIANTS;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.freewheel.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
  @TempDir Path folder;

  @Test
  void infoDescribesTheFile() throws IOException {
    JsonObject info = info("--variants", VARIANTS, "--stride", 5);

    assertThat(info.keySet()).contains("states", "edges", "epsilon_edges", "automaton_bytes");
    assertThat(info.keySet()).contains("bases", "format_version", "alleles_skipped");
    assertThat(info.get("bytes").getAsLong()).isEqualTo(Files.size(index()));
    assertThat(info.get("alleles_indexed").getAsInt()).isEqualTo(9);
    assertThat(Cli.run("info", "--index", index()).out()).containsPattern("\nstride +5\n");
  }

  @Test
  void filtersReachTheVariants() throws IOException {
    Path other = folder.resolve("other.vcf");
    Files.writeString(other, Files.readString(VARIANTS).replace("chr2", "chrUn"));

    assertThat(alleles("--variants", VARIANTS, "--pass-only")).isEqualTo(8);
    assertThat(alleles("--variants", VARIANTS, "--min-af", 0.2)).isEqualTo(3);
    assertThat(alleles("--variants", other, "--skip-unknown-contigs")).isEqualTo(7);
    index("--variants", other).fails(1, "chrUn", "--skip-unknown-contigs");
  }

  @Test
  void sameInputGivesSameBytesOnAnyNumberOfThreads() throws IOException {
    index("--variants", VARIANTS, "--threads", 1).succeeds();
    byte[] first = Files.readAllBytes(index());
    index("--variants", VARIANTS, "--threads", 3).succeeds();

    assertThat(index()).hasBinaryContent(first);
  }

  @Test
  void anOldIndexOutlivesRefusalsAndBadInput() throws IOException {
    Files.writeString(index(), "old");

    Cli.run("index", "--reference", GENOME, "--output", index()).fails(1, "--overwrite");
    index("--variants", GENOME).fails(1, "genome.fa");
    index("--variants", "missing.vcf").fails(1, "missing.vcf: no such file");
    Cli.run("info", "--index", index()).fails(1, "not a Freewheel index");
    assertThat(index()).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  private Path index() {
    return folder.resolve("genome.fw");
  }

  private Cli index(Object... options) {
    Object[] command = {"index", "--reference", GENOME, "--output", index(), "--overwrite"};
    return Cli.run(Stream.concat(Stream.of(command), Stream.of(options)).toArray());
  }

  private JsonObject info(Object... options) {
    index(options).succeeds();
    String json = Cli.run("info", "--index", index(), "--json").succeeds().out();
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private int alleles(Object... options) {
    return info(options).get("alleles_indexed").getAsInt();
  }
}
