<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>aci</groupId>
    <artifactId>aci-pipeline</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>aci-scenario-service</artifactId>
  <description>The front door: intake, fan-out, look-up and the web page.</description>

  <dependencies>
    <dependency>
      <groupId>aci</groupId>
      <artifactId>aci-transport</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>aci</groupId>
      <artifactId>aci-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>aci/web/examples</targetPath>
        <includes>
          <include>*.json</include>
        </includes>
      </resource>
      <resource>
        <directory>../docs/api</directory>
        <targetPath>aci/web/api</targetPath>
        <!-- A link, which would be copied as one. Its target follows. -->
        <excludes>
          <exclude>scenario.schema.json</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../model/src/main/resources/aci/model/fields</directory>
        <targetPath>aci/web/api</targetPath>
        <includes>
          <include>scenario.schema.json</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
