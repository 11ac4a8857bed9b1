package org.freewheel.genome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** DNA as plain strings, for oracles that share no code with what they check. */
final class Letters {
  private Letters() {}

  static String random(Random random, String alphabet, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> letters.append(alphabet.charAt(i)));
    return letters.toString();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Changes one letter into another base. */
  static String mutate(Random random, String read) {
    char[] letters = read.toCharArray();
    int at = random.nextInt(letters.length);
    letters[at] = "ACGT".replace("" + letters[at], "").charAt(random.nextInt(3));
    return new String(letters);
  }

  static boolean isBase(char letter) {
    return "ACGT".indexOf(letter) >= 0;
  }

  static char complement(char letter) {
    return isBase(letter) ? "TGCA".charAt("ACGT".indexOf(letter)) : 'N';
  }

  static String reverseComplement(String letters) {
    StringBuilder result = new StringBuilder();
    letters.chars().forEach(letter -> result.append(complement((char) letter)));
    return result.reverse().toString();
  }

  /** Upper case, with N for every letter that is not a base. */
  static String clean(String letters) {
    return letters.toUpperCase(Locale.ROOT).replaceAll("[^ACGT-]", "N");
  }

  static Map<String, String> parseFasta(String text) {
    Map<String, String> records = new LinkedHashMap<>();
    for (String record : text.substring(1).split("\n>")) {
      String[] parts = record.split("\n", 2);
      records.put(parts[0].split("\\s")[0], clean(parts[1].replaceAll("\\s", "")));
    }
    return records;
  }

  static List<String> parseFastq(String text) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size() / 4).mapToObj(read -> lines.get(4 * read + 1)).toList();
  }

  static String read(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in =
            file.toString().endsWith(".gz") ? new GzipCompressorInputStream(raw, true) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
