<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>aci</groupId>
    <artifactId>aci-pipeline</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>aci-testbed</artifactId>
  <description>Starts the packaged services and talks to them, for system tests and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>aci</groupId>
      <artifactId>aci-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>aci</groupId>
      <artifactId>aci-transport</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>aci</groupId>
      <artifactId>aci-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
  </dependencies>
</project>
