package dev.inlay.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.support.Needs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The three ways to use plugins, from outside the checkout. Inlay is really installed, the projects
 * are those that {@code inlay new} writes, Maven builds them, and their jars run as a player's
 * would.
 */
class EcosystemIT {
  private static final int GRASS = 0xff57ad4f;

  // In the starter game, only the gem, the coin and the flag have these colours.
  private static final int GEM = 0xff29397a;
  private static final int COIN = 0xfffff08a;
  private static final int FLAG = 0xff8c2a4b;

  @TempDir static Path home;
  private static PrivateMaven maven;
  private static Distribution distribution;
  private static String buildLog;

  @TempDir Path shipped;
  @TempDir Path elsewhere;

  @BeforeAll
  static void installInlayAndBuildTheProjects() throws Exception {
    maven = PrivateMaven.in(home.resolve("repository"));
    distribution = Distribution.unpackInto(home);
    PrivateMaven.copySources(Needs.projectRoot(), home.resolve("inlay"));
    maven.run(
        home.resolve("inlay"),
        "install",
        "-Dquick",
        "-Dmaven.test.skip",
        "-am",
        "-pl",
        "core,plugins/tiled,plugins/aseprite");

    Path projects = Files.createDirectory(home.resolve("projects"));
    Shell.in(projects).run(distribution.command(), "new", "game", "Fox Hunt").succeeded();
    Shell.in(projects).run(distribution.command(), "new", "plugin", "mazes").succeeded();
    Shell.in(projects).run(distribution.command(), "new", "mod", "2 Flags").succeeded();
    addProbe(projects.resolve("Fox Hunt"));
    writeCoreOnlyGame(projects.resolve("bare"));
    PrivateMaven.copySources(
        Needs.projectRoot().resolve("samples/gameplay-plugin"), home.resolve("magnets"));
    new ProjectTemplate("plugin", projects.resolve("magnets")).copyFrom(home.resolve("magnets"));

    // None of the five knows of this pom, which only saves starting Maven five times.
    Files.writeString(
        projects.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>test</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
          <modules><module>Fox Hunt</module><module>bare</module><module>mazes</module><module>magnets</module><module>2 Flags</module></modules>
        </project>
        """);
    buildLog = maven.run(projects, "package", "--threads", "2");
  }

  @AfterAll
  static void unlink() throws IOException {
    if (maven != null) {
      maven.unlink();
    }
  }

  private static void addProbe(Path game) throws IOException {
    copySource("Probe.java", game);
    Path services = Files.createDirectories(game.resolve("src/main/resources/META-INF/services"));
    Files.writeString(services.resolve("dev.inlay.EngineExtension"), "com.example.game.Probe");
    // Within a magnet's reach of the player, who starts at (56, 104).
    edit(
        game.resolve("src/main/resources/level.tmx"),
        map ->
            map.replace(
                "</objectgroup>",
                "<object id=\"99\" type=\"Magnet\" x=\"100\" y=\"104\"><point/></object></objectgroup>"));
  }

  private static void writeCoreOnlyGame(Path game) throws Exception {
    Shell.in(home).run(distribution.command(), "new", "game", game).succeeded();
    edit(
        game.resolve("pom.xml"),
        pom ->
            pom.replaceAll(
                "(?s)<dependency>\\s*<groupId>dev.inlay</groupId>\\s*<artifactId>inlay-(?!core).*?</dependency>",
                ""));
    Files.delete(game.resolve("src/test/java/com/example/game/GardenTest.java"));
    copySource("Main.java", game);
    addProbe(game);
    Path resources = game.resolve("src/main/resources");
    Specimen.TILED_XML.writeTo(resources);
    Specimen.SPRITE_FUSION.writeTo(resources);
    Files.copy(maze(), resources.resolve("small.maze"));
  }

  private static void copySource(String name, Path game) throws IOException {
    try (InputStream source = EcosystemIT.class.getResourceAsStream("/ecosystem/" + name)) {
      Files.copy(
          source, game.resolve("src/main/java/com/example/game").resolve(name), REPLACE_EXISTING);
    }
  }

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  private static Path maze() {
    return home.resolve("projects/mazes/src/test/resources/small.maze");
  }

  private static Path jarOf(String project, String name) {
    return home.resolve("projects").resolve(project).resolve("target").resolve(name + ".jar");
  }

  private void dropIn(Path jar) throws IOException {
    Files.copy(jar, Files.createDirectories(shipped.resolve("plugins")).resolve(jar.getFileName()));
  }

  private void dropInTheBundledPlugins() throws IOException {
    try (Stream<Path> jars = Files.list(distribution.home().resolve("plugins"))) {
      for (Path jar : jars.toList()) {
        dropIn(jar);
      }
    }
  }

  private Result play(Path jar, Path java) throws Exception {
    Path game = Files.copy(jar, shipped.resolve("the game.jar"), REPLACE_EXISTING);
    return Shell.in(elsewhere).run(java, "-Dprobe=true", "-XX:TieredStopAtLevel=1", "-jar", game);
  }

  @Test
  void theStarterProjectsPassTheirOwnTests() {
    assertThat(buildLog)
        .containsPattern("Failures: 0, Errors: 0, Skipped: 0.* in com.example.game.GardenTest")
        .containsPattern(
            "Failures: 0, Errors: 0, Skipped: 0.* in com.example.maze.MazeImporterTest")
        .containsPattern("Failures: 0, Errors: 0, Skipped: 0.* in com.example.magnets.MagnetsTest")
        .containsPattern(
            "Failures: 0, Errors: 0, Skipped: 0.* in com.example.mod2flagsmod.HomeFlagTest");
    assertThat(buildLog).doesNotContain("overlapping");
    assertThat(home.resolve("projects/Fox Hunt/pom.xml"))
        .content()
        .doesNotContain("<parent>", "my-game");
    assertThat(home.resolve("projects/Fox Hunt/README.md"))
        .content()
        .contains("java -jar target/fox-hunt.jar");
  }

  @Test
  void asDependenciesAGameIsOneJarWithOnlyThePluginsItNamed() throws Exception {
    String out = play(jarOf("Fox Hunt", "fox-hunt"), Shell.JAVA).succeeded();

    assertThat(out.lines())
        .containsExactly(
            "plugin aseprite, class path, STARTED",
            "plugin tiled, class path, STARTED",
            "player x 56.0");
    BufferedImage screen = ImageIO.read(elsewhere.resolve("screen.png").toFile());
    assertThat(
            screen.getRGB(
                0, screen.getHeight() / 2, screen.getWidth(), 1, null, 0, screen.getWidth()))
        .contains(GRASS);
    try (JarFile jar = new JarFile(shipped.resolve("the game.jar").toFile())) {
      List<String> names = jar.stream().map(JarEntry::getName).toList();
      assertThat(names)
          .noneMatch(name -> name.matches("dev/inlay/(perlin|spritefusion|pixelart)/.*"));
      for (String system :
          List.of(
              "linux/x64",
              "linux/arm64",
              "windows/x64",
              "windows/arm64",
              "macos/x64",
              "macos/arm64")) {
        assertThat(names).anyMatch(name -> name.startsWith(system + "/org/lwjgl/glfw/"));
      }
    }
  }

  @Test
  void onJava25ThatJarStartsWithoutAWarningFromTheJvm() throws Exception {
    Result result = play(jarOf("Fox Hunt", "fox-hunt"), Shell.newestJavaHome().resolve("bin/java"));

    assertThat(result.succeeded()).contains("player x");
    assertThat(result.err()).doesNotContain("WARNING", "SLF4J");
  }

  @Test
  void aGameOnTheCoreAloneReadsEveryFormatOnceTheJarsAreBesideIt() throws Exception {
    Result without = play(jarOf("bare", "bare"), Shell.JAVA);
    assertThat(without.status()).isEqualTo(1);
    assertThat(without.err())
        .contains(
            "no plugin reads this file",
            "Plugins: none",
            shipped.toRealPath().resolve("plugins").toString());

    dropInTheBundledPlugins();
    dropIn(jarOf("mazes", "mazes"));
    Files.writeString(shipped.resolve("plugins/bad.jar"), "not a jar");
    String out = play(jarOf("bare", "bare"), Shell.JAVA).succeeded();

    // The noise is the check value that goes with Perlin's reference code.
    assertThat(out)
        .contains(
            "plugin bad.jar, folder, REFUSED",
            "tiled 16",
            "fusion 1",
            "maze 2",
            "aseprite run",
            "noise 0.136919958784");
  }

  @Test
  void theCommandDrawsSomeoneElsesFormat() throws Exception {
    Path plugins = jarOf("mazes", "mazes").getParent();

    Shell.in(elsewhere)
        .run(distribution.command(), "render", "--plugins", plugins, maze(), "-o", "maze.png")
        .succeeded();

    BufferedImage picture = ImageIO.read(elsewhere.resolve("maze.png").toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(7 * 16, 4 * 16);
    assertThat(List.of(picture.getRGB(8, 8), picture.getRGB(40, 24)))
        .containsExactly(0xff4a4466, 0xffd9c8a0);
  }

  @Test
  void aDroppedInPluginAddsGameplayAndACopyOfAPackedOneIsRefused() throws Exception {
    dropIn(jarOf("magnets", "magnets"));
    dropInTheBundledPlugins();

    String out = play(jarOf("Fox Hunt", "fox-hunt"), Shell.JAVA).succeeded();

    assertThat(out)
        .contains(
            "plugin magnets, folder, STARTED",
            "spawned a magnet",
            "plugin tiled, class path, STARTED",
            "plugin tiled, folder, REFUSED");
    // 30 pixels a second for a fifth of a second, give or take a step.
    assertThat(Double.parseDouble(out.substring(out.indexOf("player x ") + "player x ".length())))
        .isCloseTo(56 + 6, within(1.1));
  }

  private Set<Integer> colorsOnScreen() throws IOException {
    BufferedImage screen = ImageIO.read(elsewhere.resolve("screen.png").toFile());
    int width = screen.getWidth();
    return IntStream.of(screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width))
        .boxed()
        .collect(Collectors.toSet());
  }

  @Test
  void theStarterModPutsItsFlagAndItsGemsInTheStarterGame() throws Exception {
    play(jarOf("Fox Hunt", "fox-hunt"), Shell.JAVA).succeeded();
    assertThat(colorsOnScreen()).contains(COIN).doesNotContain(GEM, FLAG);

    dropIn(jarOf("2 Flags", "2-flags"));
    Result modded = play(jarOf("Fox Hunt", "fox-hunt"), Shell.JAVA);

    assertThat(modded.succeeded()).contains("plugin 2-flags, folder, STARTED");
    assertThat(modded.err()).doesNotContain("Plugin");
    assertThat(colorsOnScreen()).contains(GEM, FLAG).doesNotContain(COIN);
  }

  @Test
  void aBundledPluginBuildsByItselfAgainstTheInstalledApi() throws Exception {
    Path perlin = home.resolve("inlay/plugins/perlin");

    maven.run(perlin, "package", "-Dquick", "-Dmaven.test.skip");
    String table =
        Shell.in(perlin).run(distribution.command(), "plugins", "--plugins", "target").succeeded();

    assertThat(table).containsPattern("perlin .* started");
  }
}
