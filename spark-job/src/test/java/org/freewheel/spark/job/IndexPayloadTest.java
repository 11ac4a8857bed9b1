package org.freewheel.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.freewheel.base.Input;
import org.freewheel.base.Progress;
import org.freewheel.compile.CompileOptions;
import org.freewheel.compile.GraphCompiler;
import org.freewheel.genome.Genomes;
import org.freewheel.genome.VariantOptions;
import org.freewheel.index.Index;
import org.freewheel.index.IndexFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import scala.reflect.ClassTag;

class IndexPayloadTest {
  private static final ClassTag<Object> ANY = ClassTag.apply(Object.class);

  static Stream<Serializer> serializers() {
    SparkConf conf =
        Session.withDefaults(new SparkConf())
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.kryoserializer.buffer.max", "1m");
    return Stream.of(new KryoSerializer(conf), new JavaSerializer(conf));
  }

  @ParameterizedTest
  @MethodSource("serializers")
  void streamsAnIndexLargerThanTheBuffer(Serializer serializer) {
    Index index = randomIndex();
    IndexFile.Stamp stamp = IndexFile.describe(index);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    serializer
        .newInstance()
        .serializeStream(bytes)
        .writeObject(new IndexPayload(index), ANY)
        .writeObject("next", ANY)
        .close();

    DeserializationStream in =
        serializer.newInstance().deserializeStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(IndexFile.describe(((IndexPayload) in.readObject(ANY)).index())).isEqualTo(stamp);
    assertThat(in.readObject(ANY)).isEqualTo("next");
    assertThat(stamp.bytes()).isGreaterThan(1 << 20).isGreaterThan(bytes.size() * 99L / 100);
  }

  private static Index randomIndex() {
    StringBuilder fasta = new StringBuilder(">random\n");
    new Random(1).ints(1_500_000, 0, 4).forEach(base -> fasta.append("ACGT".charAt(base)));
    Input file = Input.of("random.fa", fasta.toString());
    return GraphCompiler.compile(
        Genomes.ofReference(file, List.of(), VariantOptions.defaults(), Progress.NONE),
        CompileOptions.defaults(),
        Progress.NONE);
  }
}
