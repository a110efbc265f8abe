<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>inlay-tiled</artifactId>
  <version>0.1.0</version>
  <name>Inlay Tiled plugin</name>
  <description>Reads Tiled maps, tilesets, templates and worlds.</description>

  <properties>
    <plugin.id>tiled</plugin.id>
    <module.name>dev.inlay.tiled</module.name>
  </properties>
</project>
