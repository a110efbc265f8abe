<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-plugins</artifactId>
  <packaging>pom</packaging>
  <name>Inlay plugins</name>
  <description>What the bundled plugins share: the manifest that lets one jar be a dependency or dropped in.</description>

  <modules>
    <module>tiled</module>
    <module>spritefusion</module>
    <module>aseprite</module>
    <module>perlin</module>
    <module>pixelart</module>
  </modules>

  <properties>
    <!-- The ids of the plugins that one needs. -->
    <plugin.dependencies></plugin.dependencies>
    <!-- True for a plugin that games call, and that has no extension. -->
    <plugin.library>false</plugin.library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-plugin-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF/inlay/${plugin.id}</targetPath>
        <filtering>true</filtering>
        <includes>
          <include>plugin.properties</include>
        </includes>
      </resource>
      <!-- A copy of the service files says which classes are this plugin's in a game packed into one jar. -->
      <resource>
        <directory>src/main/resources/META-INF/services</directory>
        <targetPath>META-INF/inlay/${plugin.id}/services</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>own-version</id>
            <goals>
              <goal>parse-version</goal>
            </goals>
            <configuration>
              <propertyPrefix>own</propertyPrefix>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${plugin.id}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <!-- A plugin's major.minor names the oldest API that it needs. -->
              <Plugin-Requires>&gt;=${own.majorVersion}.${own.minorVersion}.0 &amp; &lt;${own.nextMajorVersion}.0.0</Plugin-Requires>
              <Plugin-Library>${plugin.library}</Plugin-Library>
              <Plugin-Dependencies>${plugin.dependencies}</Plugin-Dependencies>
              <Plugin-Description>${project.description}</Plugin-Description>
              <Plugin-License>MIT</Plugin-License>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
