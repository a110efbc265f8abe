<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-spritefusion</artifactId>
  <version>0.2.0</version>
  <name>Inlay Sprite Fusion plugin</name>
  <description>Reads Sprite Fusion exports and saved projects.</description>

  <properties>
    <plugin.id>spritefusion</plugin.id>
    <module.name>dev.inlay.spritefusion</module.name>
  </properties>
</project>
