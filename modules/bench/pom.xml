<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.checkgrid</groupId>
    <artifactId>checkgrid-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>checkgrid-bench</artifactId>
  <description>Benchmarks beside the peers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.checkgrid</groupId>
      <artifactId>checkgrid-log</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.checkgrid</groupId>
      <artifactId>checkgrid-table</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.checkgrid</groupId>
      <artifactId>checkgrid-swing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>21.0.12</version>
    </dependency>
  </dependencies>
</project>
