<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-pixelart</artifactId>
  <version>0.2.0</version>
  <name>Inlay pixel art plugin</name>
  <description>Graphics from ASCII art, pixel text and an on-screen keyboard.</description>

  <properties>
    <plugin.id>pixelart</plugin.id>
    <plugin.library>true</plugin.library>
    <module.name>dev.inlay.pixelart</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-core</artifactId>
    </dependency>
  </dependencies>
</project>
