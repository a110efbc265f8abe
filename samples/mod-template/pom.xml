<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- checkout only -->
  <!-- "inlay new mod" copies this module without the parts that are marked like this one. -->
  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-samples</artifactId>
    <version>0.2.0</version>
  </parent>
  <!-- end -->

  <groupId>com.example</groupId>
  <artifactId>my-mod</artifactId>
  <version>0.1.0</version>
  <description>Plants a flag that the player can return to, and turns coins into gems.</description>

  <properties>
    <!-- The ids of the plugins that this one needs, such as: tiled, music? -->
    <plugin.dependencies></plugin.dependencies>
    <inlay.version>0.2.0</inlay.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-core</artifactId>
      <version>${inlay.version}</version>
      <!-- The game has the engine already, and refuses a jar that brings its own. -->
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/descriptor</directory>
        <targetPath>META-INF/inlay/${project.artifactId}</targetPath>
        <filtering>true</filtering>
      </resource>
      <!-- These files replace the game's files of the same paths. -->
      <resource>
        <directory>src/main/overrides</directory>
        <targetPath>META-INF/inlay/${project.artifactId}/overrides</targetPath>
      </resource>
      <!-- A copy of the service files says which classes are this plugin's in a game packed into one jar. -->
      <resource>
        <directory>src/main/resources/META-INF/services</directory>
        <targetPath>META-INF/inlay/${project.artifactId}/services</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <argLine>--enable-native-access=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>com.example.mymod</Automatic-Module-Name>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Dependencies>${plugin.dependencies}</Plugin-Dependencies>
              <Plugin-Description>${project.description}</Plugin-Description>
              <Plugin-Requires>&gt;=${inlay.version} &amp; &lt;1.0.0</Plugin-Requires>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
