<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-samples</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-sample-art</artifactId>
  <name>Inlay sample art</name>
  <description>Generates the pictures, levels and sounds of the sample games.</description>

  <properties>
    <module.name>dev.inlay.art</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-aseprite</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
