<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>inlay-tiled</artifactId>
  <version>0.2.0</version>
  <name>Inlay Tiled plugin</name>
  <description>Reads Tiled maps, tilesets, templates and worlds.</description>

  <properties>
    <plugin.id>tiled</plugin.id>
    <module.name>dev.inlay.tiled</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Shading must start from a fresh jar, not from its own last result. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>io.airlift:aircompressor</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>io.airlift:aircompressor</artifact>
                  <includes>
                    <include>io/airlift/compress/*.class</include>
                    <include>io/airlift/compress/zstd/*.class</include>
                  </includes>
                  <excludes>
                    <exclude>**/ZstdCodec*</exclude>
                    <exclude>**/ZstdHadoop*</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>io.airlift.compress</pattern>
                  <shadedPattern>dev.inlay.tiled.internal.aircompressor</shadedPattern>
                </relocation>
                <!-- Java 24 and later warn of Unsafe; see CheckedMemory. -->
                <relocation>
                  <pattern>sun.misc.Unsafe</pattern>
                  <shadedPattern>dev.inlay.tiled.internal.CheckedMemory</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
