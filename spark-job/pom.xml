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

  <dependencies>
    <dependency>
      <groupId>org.freewheel</groupId>
      <artifactId>freewheel-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
