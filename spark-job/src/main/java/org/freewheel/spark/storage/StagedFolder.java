package org.freewheel.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.freewheel.base.BadInputException;

/**
 * An output folder that is filled in a hidden place beside it and renamed when complete. Closing it
 * without {@link #commit()} leaves nothing behind, and an older result as it was.
 */
public final class StagedFolder implements Closeable {
  /** Lists what Freewheel wrote, which is all that {@code --overwrite} may delete. */
  private static final String MANIFEST = ".freewheel";

  private final String name;
  private final boolean overwrite;
  private final FileSystem system;
  private final Path target;
  private final Path work;

  /** Starts the folder {@code name}, or refuses it. The inputs are paths as the user gave them. */
  public StagedFolder(
      String name, boolean overwrite, List<String> inputs, Configuration configuration)
      throws IOException {
    Storage storage = Storage.of(configuration);
    storage.checkOutput(name, overwrite, inputs);
    String canonical = storage.canonical(name);
    this.name = name;
    this.overwrite = overwrite;
    this.target = HadoopStore.path(canonical);
    this.work = HadoopStore.path(Storage.hiddenSibling(canonical));
    this.system = HadoopStore.fileSystem(target, configuration);
    checkReplaceable();
    if (!system.mkdirs(path())) {
      throw new BadInputException(name + ": cannot create a folder in " + target.getParent());
    }
    system.deleteOnExit(work); // For an interrupt, which does not unwind the stack.
  }

  /** The folder whose content becomes the result. It exists and starts empty. */
  public Path path() {
    return new Path(work, "result");
  }

  /** A place on the same file system for files that are not part of the result. */
  public Path scratch() {
    return new Path(work, "scratch");
  }

  public FileSystem fileSystem() {
    return system;
  }

  public void write(String file, String text) throws IOException {
    try (OutputStream out = system.create(new Path(path(), file))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  public void commit() throws IOException {
    write("_SUCCESS", "");
    write(MANIFEST, String.join("\n", visibleEntries(path())) + "\n");
    checkReplaceable();
    if (!system.exists(target)) {
      HadoopStore.rename(system, path(), target);
      return;
    }
    // Outside the work folder, so that the old result outlives a failure of both renames below.
    Path old = work.suffix("-replaced");
    HadoopStore.rename(system, target, old);
    try {
      HadoopStore.rename(system, path(), target);
    } catch (IOException e) {
      HadoopStore.rename(system, old, target);
      throw e;
    }
    system.delete(old, true);
  }

  @Override
  public void close() throws IOException {
    system.cancelDeleteOnExit(work);
    system.delete(work, true);
  }

  private void checkReplaceable() throws IOException {
    if (!system.exists(target)) {
      return;
    }
    if (!overwrite) {
      throw new BadInputException(name + ": was created by something else while this job ran");
    }
    if (!system.getFileStatus(target).isDirectory()) {
      throw new BadInputException(name + ": is a file; --output must name a folder");
    }
    Path manifest = new Path(target, MANIFEST);
    boolean ours = system.exists(manifest);
    Set<String> written = ours ? lines(manifest) : Set.of();
    for (String entry : ours ? visibleEntries(target) : entries(target)) {
      if (!written.contains(entry)) {
        throw new BadInputException(
            name + ": not overwritten, because Freewheel did not write " + entry + " in it");
      }
    }
  }

  private Set<String> lines(Path file) throws IOException {
    try (InputStream in = system.open(file)) {
      return new String(in.readAllBytes(), UTF_8).lines().collect(Collectors.toSet());
    }
  }

  private List<String> entries(Path folder) throws IOException {
    return Arrays.stream(system.listStatus(folder))
        .map(entry -> entry.getPath().getName())
        .sorted()
        .toList();
  }

  private List<String> visibleEntries(Path folder) throws IOException {
    return entries(folder).stream().filter(entry -> !entry.startsWith(".")).toList();
  }
}
