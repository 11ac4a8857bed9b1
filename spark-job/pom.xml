<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.freewheel</groupId>
    <artifactId>freewheel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>freewheel-spark-job</artifactId>
  <name>Freewheel Spark job</name>

  <properties>
    <!-- The oldest Spark supported, so that nothing newer is called. -->
    <spark.version>${spark.oldest}</spark.version>
    <scala.version>2.12</scala.version>
    <hadoop.version>3.3.4</hadoop.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.freewheel</groupId>
      <artifactId>freewheel-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
      <exclusions>
        <!-- The bar has a fixed width, so the terminal is never measured. -->
        <exclusion><groupId>org.jline</groupId><artifactId>jline-native</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>com.github.samtools</groupId>
      <artifactId>htsjdk</artifactId>
      <version>5.0.2</version>
      <exclusions>
        <!-- Only for filtering variants. -->
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-jexl</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala.version}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.xerial.snappy</groupId>
      <artifactId>snappy-java</artifactId>
      <version>1.1.10.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.freewheel</groupId>
      <artifactId>freewheel-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-minicluster</artifactId>
      <version>${hadoop.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spark.test.options}</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- The job jar. Its libraries are renamed, so that no cluster's versions can clash. -->
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/freewheel.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <!-- Native code cannot be renamed, and every Spark has this. -->
                  <exclude>com.github.luben:zstd-jni</exclude>
                  <exclude>com.google.errorprone:*</exclude>
                  <exclude>org.jspecify:*</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <relocation><pattern>com.google.gson</pattern><shadedPattern>org.freewheel.shaded.gson</shadedPattern></relocation>
                <relocation><pattern>htsjdk</pattern><shadedPattern>org.freewheel.shaded.htsjdk</shadedPattern></relocation>
                <relocation><pattern>it.unimi.dsi.fastutil</pattern><shadedPattern>org.freewheel.shaded.fastutil</shadedPattern></relocation>
                <relocation><pattern>me.tongfei.progressbar</pattern><shadedPattern>org.freewheel.shaded.progressbar</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons</pattern><shadedPattern>org.freewheel.shaded.commons</shadedPattern></relocation>
                <relocation><pattern>org.jline</pattern><shadedPattern>org.freewheel.shaded.jline</shadedPattern></relocation>
                <relocation><pattern>org.json</pattern><shadedPattern>org.freewheel.shaded.json</shadedPattern></relocation>
                <relocation><pattern>org.sat4j</pattern><shadedPattern>org.freewheel.shaded.sat4j</shadedPattern></relocation>
                <relocation><pattern>org.tukaani.xz</pattern><shadedPattern>org.freewheel.shaded.xz</shadedPattern></relocation>
                <relocation><pattern>picocli</pattern><shadedPattern>org.freewheel.shaded.picocli</shadedPattern></relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/org/jline/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.freewheel.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- After a build, "mvn -Pspark4 test -pl spark-job -am" tests the same classes on Spark 4. -->
      <id>spark4</id>
      <properties>
        <spark.version>${spark.embedded}</spark.version>
        <scala.version>2.13</scala.version>
        <hadoop.version>3.5.0</hadoop.version>
        <maven.main.skip>true</maven.main.skip>
      </properties>
    </profile>
  </profiles>
</project>
