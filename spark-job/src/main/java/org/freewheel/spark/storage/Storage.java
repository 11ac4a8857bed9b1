package org.freewheel.spark.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.freewheel.base.BadInputException;
import org.freewheel.base.Input;

/** Resolves the paths that users give: local ones, Hadoop URIs, folders and globs. */
public final class Storage {
  private static final Pattern URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  /** What lies beside data files without being data: markers, hidden files, other indexes. */
  private static final Pattern COMPANION =
      Pattern.compile("[._].*|.*\\.(bai|crai|csi|fai|gzi|md5|sbi|tbi)");

  private static final Store LOCAL = new LocalStore();

  private final Supplier<Store> remote;

  private Storage(Supplier<Store> remote) {
    this.remote = remote;
  }

  /** For commands without Spark. No Hadoop class is loaded until a URI comes up. */
  public static Storage standalone() {
    return new Storage(() -> HadoopStore.withSiteConfiguration());
  }

  public static Storage of(Configuration configuration) {
    Store store = new HadoopStore(configuration);
    return new Storage(() -> store);
  }

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static boolean isUri(String path) {
    return URI.matcher(path).lookingAt();
  }

  private Store store(String path) {
    return isUri(path) ? remote.get() : LOCAL;
  }

  /** The one file that a path names. */
  public Input input(String path) throws IOException {
    List<Input> inputs = inputs(List.of(path));
    if (inputs.size() > 1) {
      throw new BadInputException(path + ": expected one file, but found " + inputs.size());
    }
    return inputs.get(0);
  }

  /** The files that the paths name. Each input's name is a path that can be given again. */
  public List<Input> inputs(List<String> paths) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String path : paths) {
      Store store = store(path);
      for (String file : files(store, path)) {
        inputs.add(new Input(file, () -> store.open(file)));
      }
    }
    return inputs;
  }

  public boolean exists(String path) throws IOException {
    return store(path).exists(path);
  }

  public long size(Input file) throws IOException {
    return store(file.name()).size(file.name());
  }

  private static List<String> files(Store store, String path) throws IOException {
    List<String> matches = path.isEmpty() ? List.of() : store.matches(path);
    if (matches.isEmpty()) {
      throw new BadInputException(path + ": no such file or folder");
    }
    if (matches.equals(List.of(path)) && !store.isFolder(path)) {
      return matches;
    }
    List<String> files = new ArrayList<>();
    addDataFiles(store, matches.equals(List.of(path)) ? store.children(path) : matches, files);
    if (files.isEmpty()) {
      throw new BadInputException(path + ": holds no data files");
    }
    return files;
  }

  private static void addDataFiles(Store store, List<String> entries, List<String> files)
      throws IOException {
    for (String entry : entries.stream().sorted().toList()) {
      if (COMPANION.matcher(entry.substring(entry.lastIndexOf('/') + 1)).matches()) {
        continue;
      }
      if (store.isFolder(entry)) {
        addDataFiles(store, store.children(entry), files);
      } else {
        files.add(entry);
      }
    }
  }

  /** Refuses an output file that is in the way. Call it before the work that leads to it. */
  public void checkOutputFile(String path, boolean overwrite, List<String> inputs)
      throws IOException {
    if (exists(path) && !store(path).isRegularFile(path)) {
      throw new BadInputException(path + ": is a folder or a device; --output must name a file");
    }
    checkOutput(path, overwrite, inputs);
  }

  /** Refuses an output that exists and may not be replaced, or that is or holds an input. */
  void checkOutput(String path, boolean overwrite, List<String> inputs) throws IOException {
    if (!exists(path)) {
      return;
    }
    if (!overwrite) {
      throw new BadInputException(path + ": already exists; give --overwrite to replace it");
    }
    String output = canonical(path) + "/";
    for (Input input : inputs(inputs)) {
      if ((canonical(input.name()) + "/").startsWith(output)) {
        throw new BadInputException(path + ": overwriting would destroy the input " + input.name());
      }
    }
  }

  String canonical(String path) throws IOException {
    return store(path).canonical(path);
  }

  /** Writes a hidden file and renames it, so the path holds the old content or all of the new. */
  public void write(String path, Content content) throws IOException {
    String target = canonical(path);
    Store store = store(target);
    String temporary = hiddenSibling(target);
    try {
      try (OutputStream out = store.createTemporary(temporary)) {
        content.writeTo(out);
      }
      store.replace(temporary, target);
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot write: " + e.getMessage(), e);
    } finally {
      if (store.exists(temporary)) {
        store.delete(temporary);
      }
    }
  }

  static String hiddenSibling(String canonical) {
    int name = canonical.lastIndexOf('/') + 1;
    return canonical.substring(0, name) + ".freewheel-unfinished-" + UUID.randomUUID();
  }
}
