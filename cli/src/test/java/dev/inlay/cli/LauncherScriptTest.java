package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The checkout's {@code ./inlay}, in a bare copy of the layout with stand-ins for Maven and Java.
 */
class LauncherScriptTest {
  private static final String MAVEN =
      """
      echo built >>builds
      echo "some noise"
      [ ! -e core/src/main/Broken.java ] || { echo "Broken.java:1: error"; exit 1; }
      mkdir -p cli/target/dist/bin
      echo 'printf "[%s]" "$@"; exit 7' >cli/target/dist/bin/inlay
      [ ! -d samples/games/target ] || echo libraries >samples/games/target/classpath
      """;

  @TempDir Path temp;
  private Path checkout;
  private Shell shell;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = Files.createDirectory(temp.resolve("my checkout"));
    Files.copy(Needs.projectRoot().resolve("inlay"), checkout.resolve("inlay"));
    for (String module :
        List.of(
            "",
            "plugin-api",
            "core",
            "cli",
            "plugins",
            "plugins/a",
            "samples",
            "samples/games",
            "samples/a-template")) {
      Files.createDirectories(checkout.resolve(module).resolve("src/main"));
      for (String file : List.of("pom.xml", "README.md", "plugin.properties", "src/main/A.java")) {
        Files.createFile(checkout.resolve(module).resolve(file));
      }
    }
    Path tools = Files.createDirectories(temp.resolve("tools/bin"));
    assertThat(
            Files.writeString(tools.resolve("mvn"), "#!/bin/sh\n" + MAVEN)
                .toFile()
                .setExecutable(true))
        .isTrue();
    assertThat(
            Files.writeString(tools.resolve("java"), "#!/bin/sh\nprintf '[%s]' \"$@\"")
                .toFile()
                .setExecutable(true))
        .isTrue();
    shell =
        Shell.in(temp)
            .with("PATH", tools + File.pathSeparator + System.getenv("PATH"))
            .with("JAVA_HOME", tools.getParent());
  }

  private Result inlay(String... arguments) throws Exception {
    return shell.run(
        Stream.concat(Stream.of("sh", "my checkout/inlay"), Stream.of(arguments)).toArray());
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private void change(String path) throws IOException {
    Files.setLastModifiedTime(checkout.resolve(path), FileTime.from(Instant.now().plusSeconds(60)));
  }

  @Test
  void itBuildsOnceAndQuietlyThenPassesOnArgumentsAndStatus() throws Exception {
    assertThat(inlay("inspect", "my map.tmx"))
        .isEqualTo(new Result(7, "[inspect][my map.tmx]", ""));
    assertThat(inlay("inspect", "play").out()).isEqualTo("[inspect][play]");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangeToWhatItRunsMakesItBuildAgain() throws Exception {
    inlay("plugins");
    change("samples/games/src/main/A.java");
    change("core/README.md");
    inlay("plugins");
    assertThat(builds()).isEqualTo(1);

    change("plugins/a/src/main/A.java");
    inlay("plugins");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothingOld() throws Exception {
    inlay("plugins");
    Files.createFile(checkout.resolve("core/src/main/Broken.java"));
    change("core/src/main");

    Result result = inlay("plugins");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("Broken.java:1: error", "the build failed");
  }

  @Test
  void playRunsTheSamplesWithItsArguments() throws Exception {
    assertThat(
            inlay("--plugins", "my mods", "play", "meadow", "--screenshot", "a b.png").succeeded())
        .contains("[-Dinlay.plugins=my mods]")
        .endsWith("[dev.inlay.samples.Play][meadow][--screenshot][a b.png]");
  }

  @Test
  void onMacOsAloneBothScriptsStartJavaOnTheFirstThread() throws Exception {
    Path packaged = Needs.projectRoot().resolve("cli/src/main/dist/bin/inlay");
    for (String system : List.of("Darwin", "Linux")) {
      Path uname = Files.writeString(temp.resolve("tools/bin/uname"), "#!/bin/sh\necho " + system);
      assertThat(uname.toFile().setExecutable(true)).isTrue();
      for (Result run : List.of(inlay("play"), shell.run("sh", packaged, "view"))) {
        assertThat(run.succeeded().contains("[-XstartOnFirstThread]"))
            .as(system)
            .isEqualTo(system.equals("Darwin"));
      }
    }
  }
}
