package org.freewheel.spark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
  private final Storage storage = Storage.standalone();

  @TempDir Path folder;

  @BeforeEach
  void createFiles() throws IOException {
    Files.createDirectories(folder.resolve("lane 2"));
    for (String name : List.of("b.fq", "a.fq", "[x].fa", "a.fq.md5", "_SUCCESS", "lane 2/c.fq")) {
      Files.writeString(folder.resolve(name), name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "file:"})
  void expandsFoldersAndGlobsInOrder(String scheme) throws IOException {
    String root = scheme + folder;

    assertThat(contents(root)).containsExactly("[x].fa", "a.fq", "b.fq", "lane 2/c.fq");
    assertThat(contents(root + "/*.fq")).containsExactly("a.fq", "b.fq");
    assertThat(contents(root + "/lane*/{c,d}.fq")).containsExactly("lane 2/c.fq");
    assertThat(contents(root + "/[x].fa")).containsExactly("[x].fa");
    assertThat(contents(root + "/_SUCCESS")).containsExactly("_SUCCESS");
    assertThatThrownBy(() -> contents(root + "/*.bam"))
        .hasMessage(root + "/*.bam: no such file or folder");
    assertThatThrownBy(() -> storage.input(root)).hasMessageEndingWith("but found 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "file:"})
  void aFailedWriteKeepsTheOldFileAndLeavesNoOther(String scheme) {
    Path file = folder.resolve("lane 2/c.fq");
    Storage.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> storage.write(scheme + file, failing))
        .isInstanceOf(BadInputException.class)
        .hasMessage(scheme + file + ": cannot write: No space left on device");
    assertThat(file).hasContent("lane 2/c.fq");
    assertThat(file.getParent().toFile().list()).containsExactly("c.fq");
  }

  @Test
  void refusesOutputFilesThatAreInTheWay() throws IOException {
    String file = folder.resolve("a.fq").toString();
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(file));

    assertThatThrownBy(() -> storage.checkOutputFile(file, false, List.of()))
        .hasMessageContaining("--overwrite");
    assertThatThrownBy(() -> storage.checkOutputFile(file, true, List.of(link.toString())))
        .hasMessageContaining("would destroy the input");
    assertThatThrownBy(() -> storage.checkOutputFile(folder.toString(), true, List.of()))
        .hasMessageContaining("must name a file");
  }

  private List<String> contents(String path) throws IOException {
    List<String> contents = new ArrayList<>();
    for (Input input : storage.inputs(List.of(path))) {
      try (InputStream in = input.open()) {
        contents.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return contents;
  }
}
