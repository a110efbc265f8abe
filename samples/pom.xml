<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-samples</artifactId>
  <packaging>pom</packaging>
  <name>Inlay samples</name>
  <description>Games, starter projects and the manual's code. None of it is published.</description>

  <modules>
    <module>art</module>
    <module>game-template</module>
    <module>plugin-template</module>
    <module>mod-template</module>
    <module>games</module>
    <module>gameplay-plugin</module>
    <module>manual</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-tiled</artifactId>
        <version>0.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-spritefusion</artifactId>
        <version>0.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-aseprite</artifactId>
        <version>0.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-perlin</artifactId>
        <version>0.2.0</version>
      </dependency>
      <dependency>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-pixelart</artifactId>
        <version>0.2.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <profiles>
    <!-- Used by build-support/check-kotlin. The Kotlin compiler is too slow and large for every build. -->
    <profile>
      <id>kotlin</id>
      <modules>
        <module>kotlin-game</module>
      </modules>
    </profile>
  </profiles>
</project>
