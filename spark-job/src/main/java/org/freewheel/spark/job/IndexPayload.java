package org.freewheel.spark.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.jspecify.annotations.Nullable;

/**
 * An index on its way to the executors. It streams as the bytes of its file, so no buffer has to
 * hold it and its checksums guard the transfer. Java serialization is for sessions that someone
 * else has started without Kryo.
 */
final class IndexPayload implements KryoSerializable, Serializable {
  private static final long serialVersionUID = 1;
  private static final String NAME = "the broadcast index";

  private transient @Nullable Index index;

  /** For Kryo. */
  IndexPayload() {}

  IndexPayload(Index index) {
    this.index = index;
  }

  Index index() {
    return Objects.requireNonNull(index);
  }

  @Override
  public void write(Kryo kryo, Output output) {
    try {
      IndexFile.write(index(), output);
    } catch (IOException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public void read(Kryo kryo, Input input) {
    try {
      index = IndexFile.read(input, NAME);
    } catch (IOException e) {
      throw new KryoException(e);
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    IndexFile.write(index(), out);
  }

  private void readObject(ObjectInputStream in) throws IOException {
    index = IndexFile.read(in, NAME);
  }
}
