<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of drivers and test libraries would else be forced on whoever imports it. -->
  <groupId>dev.checkgrid</groupId>
  <artifactId>checkgrid-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <description>One version for all of Checkgrid's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-log</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-jdbc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-table</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-presenter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-javafx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.checkgrid</groupId>
        <artifactId>checkgrid-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- `mvn spotless:apply` visits this module too. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
