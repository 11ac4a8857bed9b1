package org.freewheel.spark.job;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers everything that Freewheel sends through Kryo. */
public final class KryoClasses implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(IndexPayload.class);
    // One small object a task, made of collections that Kryo would need to know one by one.
    kryo.register(PartFiles.Result.class, new JavaSerializer());
    kryo.register(Tally.class, new JavaSerializer());
  }
}
