package org.freewheel.spark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFolderTest {
  private static final Configuration HADOOP = new Configuration();

  @TempDir Path parent;
  private Path result;

  @BeforeEach
  void writeOldResult() throws IOException {
    result = parent.resolve("result");
    try (StagedFolder old = stage(result, false)) {
      old.write("old", "old");
      assertThat(result).doesNotExist();
      old.commit();
    }
  }

  @Test
  void keepsTheOldResultUntilTheNewOneIsComplete() throws IOException {
    try (StagedFolder folder = stage(result, true)) {
      folder.write("new", "new");
      assertThat(result.resolve("old")).exists();
      folder.commit();
    }

    assertThat(result.toFile().list()).containsExactlyInAnyOrder("new", "_SUCCESS", ".freewheel");
    assertThat(parent.toFile().list()).containsExactly("result");
  }

  @Test
  void anUnfinishedResultLeavesNoTrace() throws IOException {
    try (StagedFolder folder = stage(result, true)) {
      folder.write("new", "new");
    }

    assertThat(result.resolve("old")).hasContent("old");
    assertThat(parent.toFile().list()).containsExactly("result");
  }

  @Test
  void replacesWhatALinkPointsTo() throws IOException {
    Path link = Files.createSymbolicLink(parent.resolve("link"), result);
    try (StagedFolder folder = stage(link, true)) {
      folder.write("new", "new");
      folder.commit();
    }

    assertThat(link).isSymbolicLink();
    assertThat(result.resolve("new")).exists();
  }

  @Test
  void refusesWithoutOverwrite() {
    assertThatThrownBy(() -> stage(result, false)).hasMessageContaining("give --overwrite");
  }

  @Test
  void refusesAFolderThatHoldsAnInput() {
    assertThatThrownBy(() -> stage(result, true, "file:" + parent + "/res*/old"))
        .hasMessageContaining("would destroy the input");
  }

  @Test
  void refusesWhatFreewheelDidNotWrite() throws IOException {
    Files.createDirectories(parent.resolve("clone/.git"));

    assertThatThrownBy(() -> stage(parent, true)).hasMessageContaining("did not write clone");
    assertThatThrownBy(() -> stage(parent.resolve("clone"), true)).hasMessageContaining(".git");
    assertThatThrownBy(() -> stage(result.resolve("old"), true)).hasMessageContaining("is a file");
  }

  @Test
  void refusesAFileThatWasAddedWhileTheJobRan() throws IOException {
    try (StagedFolder folder = stage(result, true)) {
      Files.writeString(result.resolve("notes.txt"), "mine");

      assertThatThrownBy(folder::commit).hasMessageContaining("did not write notes.txt");
    }
    assertThat(result.resolve("notes.txt")).exists();
  }

  @Test
  void ofTwoJobsWithOneOutputTheSecondFails() throws IOException {
    Path output = parent.resolve("other");
    try (StagedFolder first = stage(output, false);
        StagedFolder second = stage(output, false)) {
      first.commit();

      assertThatThrownBy(second::commit).hasMessageContaining("while this job ran");
    }
  }

  private static StagedFolder stage(Path path, boolean overwrite, String... inputs)
      throws IOException {
    return new StagedFolder(path.toString(), overwrite, List.of(inputs), HADOOP);
  }
}
