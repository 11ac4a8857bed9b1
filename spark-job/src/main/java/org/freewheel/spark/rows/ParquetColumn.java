package org.freewheel.spark.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** One optional column of a row group, as Snappy-compressed pages in the plain encoding. */
@SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
final class ParquetColumn {
  /** Readers skip and decode by pages, so parquet-java keeps them to about this many rows too. */
  static final int PAGE_ROWS = 1 << 14;

  /** Room before the values for the definition levels: their length, a run's header, the bits. */
  private static final int LEVELS_ROOM = 2 * Integer.BYTES + PAGE_ROWS / Byte.SIZE;

  @SuppressWarnings("ArrayRecordComponent") // pages are never compared
  private record Page(int rows, int nulls, int plainSize, byte[] compressed) {}

  private final ColumnDescriptor descriptor;
  private final List<Page> pages = new ArrayList<>();

  /** The definition levels of the open page, one bit a row: set unless the value is null. */
  private final byte[] defined = new byte[PAGE_ROWS / Byte.SIZE];

  private ByteBuffer values = buffer(new byte[2 * LEVELS_ROOM], LEVELS_ROOM);
  private int rows;
  private int nulls;

  ParquetColumn(ColumnDescriptor descriptor) {
    this.descriptor = descriptor;
    Arrays.fill(defined, (byte) -1);
  }

  void addBytes(byte[] text, int from, int to) {
    nextValue(Integer.BYTES + to - from).putInt(to - from).put(text, from, to - from);
  }

  void addInt(int value) {
    nextValue(Integer.BYTES).putInt(value);
  }

  void addLong(long value) {
    nextValue(Long.BYTES).putLong(value);
  }

  void addBoolean(boolean value) {
    int bit = (rows - nulls) % Byte.SIZE;
    ByteBuffer bits = nextValue(1);
    if (bit == 0) {
      bits.put((byte) 0);
    }
    if (value) {
      bits.array()[bits.position() - 1] |= (byte) (1 << bit);
    }
  }

  void addNull() {
    defined[rows / Byte.SIZE] ^= (byte) (1 << (rows % Byte.SIZE));
    rows++;
    nulls++;
  }

  private ByteBuffer nextValue(int size) {
    rows++;
    if (values.remaining() < size) {
      int capacity = Math.addExact(values.capacity(), Math.max(values.capacity(), size));
      values = buffer(Arrays.copyOf(values.array(), capacity), values.position());
    }
    return values;
  }

  private static ByteBuffer buffer(byte[] array, int position) {
    return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN).position(position);
  }

  /** Compresses the open page, and returns its new size. */
  int endPage() throws IOException {
    byte[] levels = levels();
    int start = LEVELS_ROOM - levels.length - Integer.BYTES;
    int size = values.position() - start;
    values.putInt(start, levels.length).put(start + Integer.BYTES, levels);
    byte[] compressed = new byte[Snappy.maxCompressedLength(size)];
    int length = Snappy.compress(values.array(), start, size, compressed, 0);
    pages.add(new Page(rows, nulls, size, Arrays.copyOf(compressed, length)));
    values.position(LEVELS_ROOM);
    Arrays.fill(defined, (byte) -1);
    rows = 0;
    nulls = 0;
    return length;
  }

  /** One run of the hybrid encoding: a repeated level if all are the same, else packed bits. */
  private byte[] levels() throws IOException {
    if (nulls == 0 || nulls == rows) {
      BytesInput level = BytesInput.from(new byte[] {(byte) (nulls == 0 ? 1 : 0)});
      return BytesInput.concat(BytesInput.fromUnsignedVarInt(rows << 1), level).toByteArray();
    }
    int groups = BytesUtils.paddedByteCountFromBits(rows);
    BytesInput header = BytesInput.fromUnsignedVarInt((groups << 1) | 1);
    return BytesInput.concat(header, BytesInput.from(defined, 0, groups)).toByteArray();
  }

  /**
   * Moves the ended pages into the file. The method that replaces the deprecated one also writes a
   * page index, and there a page without a minimum and a maximum would count as all null.
   */
  @SuppressWarnings("deprecation")
  void writeChunk(ParquetFileWriter file, long chunkRows) throws IOException {
    file.startColumn(descriptor, chunkRows, CompressionCodecName.SNAPPY);
    for (Page page : pages) {
      Statistics<?> statistics =
          Statistics.getBuilderForReading(descriptor.getPrimitiveType())
              .withNumNulls(page.nulls)
              .build();
      BytesInput bytes = BytesInput.from(page.compressed);
      file.writeDataPage(
          page.rows, page.plainSize, bytes, statistics, Encoding.RLE, Encoding.RLE, Encoding.PLAIN);
    }
    file.endColumn();
    pages.clear();
  }
}
