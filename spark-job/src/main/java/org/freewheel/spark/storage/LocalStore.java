package org.freewheel.spark.storage;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** The local disk. */
final class LocalStore implements Store {
  @Override
  public List<String> matches(String path) throws IOException {
    Path pattern = Path.of(path);
    if (Files.exists(pattern)) {
      return List.of(path);
    }
    List<String> found = List.of(pattern.isAbsolute() ? pattern.getRoot().toString() : "");
    for (Path part : pattern) {
      List<String> deeper = new ArrayList<>();
      for (String folder : found) {
        if (Files.exists(Path.of(folder).resolve(part))) {
          deeper.add(Path.of(folder).resolve(part).toString());
        } else if (isFolder(folder)) {
          deeper.addAll(list(folder, part.toString()));
        }
      }
      found = deeper;
    }
    return found;
  }

  @Override
  public List<String> children(String folder) throws IOException {
    return list(folder, "*");
  }

  private static List<String> list(String folder, String glob) throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(folder), glob)) {
      entries.forEach(entry -> names.add(entry.toString()));
    } catch (PatternSyntaxException notAGlob) {
      return List.of();
    }
    return names;
  }

  @Override
  public boolean exists(String path) {
    return Files.exists(Path.of(path));
  }

  @Override
  public boolean isFolder(String path) {
    return Files.isDirectory(Path.of(path));
  }

  @Override
  public boolean isRegularFile(String path) {
    return Files.isRegularFile(Path.of(path));
  }

  @Override
  public long size(String file) throws IOException {
    return Files.size(Path.of(file));
  }

  @Override
  public String canonical(String path) throws IOException {
    return Path.of(path).toFile().getCanonicalPath();
  }

  @Override
  public InputStream open(String file) throws IOException {
    // A bare file stream seeks in some of its methods, which a pipe does not allow.
    return new BufferedInputStream(new FileInputStream(file));
  }

  @Override
  public OutputStream createTemporary(String file) throws IOException {
    Files.createDirectories(Path.of(canonical(file)).getParent());
    Path.of(file).toFile().deleteOnExit();
    return new FileOutputStream(file);
  }

  @Override
  public void replace(String from, String to) throws IOException {
    try (FileChannel channel = FileChannel.open(Path.of(from), StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(Path.of(from), Path.of(to), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String file) throws IOException {
    Files.delete(Path.of(file));
  }
}
