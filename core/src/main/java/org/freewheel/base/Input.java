package org.freewheel.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's raw bytes, wherever it lives, and the name by which messages refer to it. */
public record Input(String name, Opener opener) {
  /** Opens the bytes from their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Input of(Path file) {
    return new Input(file.toString(), () -> Files.newInputStream(file));
  }

  public static Input of(String name, byte[] content) {
    return new Input(name, () -> new ByteArrayInputStream(content));
  }

  public static Input of(String name, String content) {
    return of(name, content.getBytes(StandardCharsets.UTF_8));
  }

  public InputStream open() throws IOException {
    return opener.open();
  }
}
