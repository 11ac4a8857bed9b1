package org.freewheel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freewheel.base.Input;
import org.freewheel.format.Read;
import org.freewheel.format.ReadReader;

/** A read as a value. The quality is empty if there is none. */
public record TestRead(String header, String sequence, String quality) {

  public static List<TestRead> parse(byte[] file) {
    return all(ReadReader.open(Input.of("reads", file)));
  }

  public static List<TestRead> parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  /** Closes the reader. Skipped records are left out. */
  public static List<TestRead> all(ReadReader reader) {
    List<TestRead> reads = new ArrayList<>();
    try (reader) {
      for (Read read = new Read(); reader.next(read); ) {
        if (read.skipped == null) {
          reads.add(new TestRead(read.header(), read.sequence(), read.quality()));
        }
      }
    }
    return reads;
  }

  /** Reads r0, r1 and so on, with qualities that mostly look like FASTQ's '@' and '+' lines. */
  public static List<TestRead> random(Random random, int count, int shortest, int longest) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              int length = random.nextInt(shortest, longest + 1);
              return new TestRead(
                  "r" + i, text(random, "ACGT", length), text(random, "@+@+A>!~", length));
            })
        .toList();
  }

  public static String text(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  public static String fastq(List<TestRead> reads) {
    return reads.stream()
        .map(read -> "@" + read.header + "\n" + read.sequence + "\n+\n" + read.quality + "\n")
        .collect(Collectors.joining());
  }

  public static String fasta(List<TestRead> reads) {
    return reads.stream()
        .map(read -> ">" + read.header + "\n" + read.sequence + "\n")
        .collect(Collectors.joining());
  }

  public static String sam(List<TestRead> reads) {
    return reads.stream()
        .map(read -> read.sam(4))
        .collect(Collectors.joining("", "@HD\tVN:1.6\n", ""));
  }

  public String sam(int flags) {
    return header + "\t" + flags + "\t*\t0\t0\t*\t*\t0\t0\t" + sequence + "\t" + quality + "\n";
  }

  /** Unaligned BAM, before its compression. */
  public static byte[] bam(List<TestRead> reads) {
    ByteBuffer bam = ByteBuffer.allocate(100 * reads.size() + 100 + fastq(reads).length());
    bam.order(ByteOrder.LITTLE_ENDIAN).put("BAM\1".getBytes(UTF_8)).putInt(0);
    bam.putInt(1).putInt(2).put("c\0".getBytes(UTF_8)).putInt(1000);
    reads.forEach(read -> read.putRecord(bam));
    return Arrays.copyOf(bam.array(), bam.position());
  }

  public TestRead withHeader(String newHeader) {
    return new TestRead(newHeader, sequence, quality);
  }

  public TestRead withoutQuality() {
    return new TestRead(header, sequence, "");
  }

  private void putRecord(ByteBuffer bam) {
    int length = sequence.length();
    bam.putInt(32 + header.length() + 1 + (length + 1) / 2 + length).putInt(-1).putInt(-1);
    bam.put((byte) (header.length() + 1)).put((byte) 0).putShort((short) 4680);
    bam.putShort((short) 0).putShort((short) 4).putInt(length).putInt(-1).putInt(-1).putInt(0);
    bam.put(header.getBytes(UTF_8)).put((byte) 0);
    for (int i = 0; i < length; i += 2) {
      bam.put((byte) (code(i) << 4 | (i + 1 < length ? code(i + 1) : 0)));
    }
    quality.chars().forEach(score -> bam.put((byte) (score - '!')));
  }

  private int code(int base) {
    return 1 << "ACGT".indexOf(sequence.charAt(base));
  }
}
