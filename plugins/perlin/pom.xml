<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-perlin</artifactId>
  <version>0.2.0</version>
  <name>Inlay Perlin plugin</name>
  <description>Seeded improved Perlin noise.</description>

  <properties>
    <plugin.id>perlin</plugin.id>
    <module.name>dev.inlay.perlin</module.name>
  </properties>
</project>
