package org.freewheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freewheel.testing.Examples.GENOME;
import static org.freewheel.testing.Examples.READS;

import java.io.File;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.protocol.HdfsConstants;
import org.freewheel.spark.Reads;
import org.freewheel.testing.Cli;
import org.freewheel.testing.Hdfs;
import org.freewheel.testing.PublicData;
import org.freewheel.testing.Results;
import org.freewheel.testing.TestSpark;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HdfsTest {
  private static Hdfs hdfs;

  @BeforeAll
  static void start(@TempDir File folder) throws IOException {
    hdfs = new Hdfs(folder);
  }

  @AfterAll
  static void stop() {
    hdfs.close();
  }

  @Test
  void realReadsWithEveryFileOnHdfs() throws IOException {
    String genome = hdfs.put(PublicData.path("giab/q.fa"));
    String variants = hdfs.put(PublicData.path("giab/NA12878.chr22.tiny.giab.vcf.gz"));
    String fastq = hdfs.put(PublicData.path("giab/NA12878.chr22.tiny.fq.gz"));
    String table = hdfs.uri("reads");
    String index = hdfs.uri("giab.fw");
    String result = hdfs.uri("giab");
    Reads.load(TestSpark.session(), fastq).write().parquet(table);
    Cli.run("index", "--reference", genome, "--variants", variants, "--output", index).succeeds();

    Cli.run("search", "--reference", genome, "--reads", fastq, "--output", result).succeeds();
    assertThat(Results.summary(result).get("matched").getAsInt()).isEqualTo(1353);
    Cli.run("search", "--index", index, "--reads", table, "--output", result, "--overwrite")
        .succeeds();
    assertThat(Results.summary(result).get("matched").getAsInt()).isEqualTo(1449);
  }

  @Test
  void queryReadsFromHdfs() throws IOException {
    hdfs.put(READS);

    assertThat(Cli.run("query", "--reference", hdfs.put(GENOME), "--reads", hdfs.uri("*.fq")))
        .isEqualTo(Cli.run("query", "--reference", GENOME, "--reads", READS).succeeds());
  }

  @Test
  void aFullDiskLeavesNothing() throws IOException {
    Path full = new Path("/full");
    hdfs.fileSystem().mkdirs(full);
    hdfs.fileSystem().setQuota(full, HdfsConstants.QUOTA_DONT_SET, 100);

    Cli.run("index", "--reference", GENOME, "--output", hdfs.uri("full/index"))
        .fails(1, "full/index", "quota");
    Cli.run("search", "--reference", GENOME, "--reads", READS, "--output", hdfs.uri("full/result"))
        .fails(1, "quota");
    assertThat(hdfs.list("full")).isEmpty();
  }
}
