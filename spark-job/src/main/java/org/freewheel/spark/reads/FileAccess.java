package org.freewheel.spark.reads;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.util.SerializableConfiguration;
import org.freewheel.format.BulkStream;
import org.freewheel.format.Content;
import org.freewheel.format.ReadReader;
import org.freewheel.format.split.SeekableInput;
import org.freewheel.spark.storage.HadoopStore;
import org.freewheel.spark.storage.Storage;

/**
 * How a task gets at files.
 *
 * @param meter hears how many stored bytes are read, in the same steps in every attempt
 */
record FileAccess(SerializableConfiguration hadoop, CramReference reference, Meter meter)
    implements Serializable {

  interface Meter extends LongConsumer, Serializable {}

  FileAccess(Configuration hadoop, CramReference reference) {
    this(new SerializableConfiguration(hadoop), reference, bytes -> {});
  }

  FileAccess metered(Meter newMeter) {
    return new FileAccess(hadoop, reference, newMeter);
  }

  SeekableInput bytes(ReadFile file) {
    return new SeekableInput(file.name(), file.length(), offset -> open(file, offset));
  }

  ReadReader reader(Content content) {
    return reference.reader(content, Storage.of(hadoop.value()));
  }

  FSDataInputStream open(ReadFile file) throws IOException {
    return HadoopStore.fileSystem(file.path(), hadoop.value()).open(file.path());
  }

  private InputStream open(ReadFile file, long start) throws IOException {
    FSDataInputStream stored = open(file);
    stored.seek(start);
    return new BulkStream(stored) {
      @Override
      protected int readSome(byte[] into, int offset, int length) throws IOException {
        int count = source.readNBytes(into, offset, length);
        meter.accept(count);
        return count == 0 ? -1 : count;
      }
    };
  }
}
