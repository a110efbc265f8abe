<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-aseprite</artifactId>
  <version>0.2.0</version>
  <name>Inlay Aseprite plugin</name>
  <description>Reads Aseprite files and exported sheets.</description>

  <properties>
    <plugin.id>aseprite</plugin.id>
    <module.name>dev.inlay.aseprite</module.name>
  </properties>
</project>
