package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.PluginProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsCommandTest {
  private static final String GAMEPLAY =
      "class Gameplay implements dev.inlay.EngineExtension { public void install(dev.inlay.Engine engine) {} }";

  @TempDir Path folder;

  private String list(PluginProject... plugins) throws IOException {
    for (PluginProject plugin : plugins) {
      plugin.writeInto(folder);
    }
    return Result.inlay("plugins", "--plugins", folder).succeeded();
  }

  /** A plugin's row and the lines beneath it, without their padding. */
  private static List<String> entry(String listing, String id) {
    return listing
        .lines()
        .dropWhile(line -> !line.startsWith(id + " "))
        .takeWhile(line -> line.startsWith(id + " ") || line.startsWith(" "))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void itShowsWhatEachPluginAdds() throws IOException {
    String listing =
        list(
            new PluginProject("mod")
                .install("engine.loader().load(dev.inlay.resource.Assets.text(\"the-games.txt\"));")
                .absentType("Spell", "interface Spell {}")
                .service("made.bymod.Spell", "Fire", "class Fire implements Spell {}")
                .file("mod/flag.png", "")
                .override("coin.png", ""));

    assertThat(entry(listing, "mod"))
        .containsExactly(
            "mod 1.0.0 mod.jar started",
            "extension: made.bymod.Gameplay0 for dev.inlay.EngineExtension",
            "extension: made.bymod.Fire for made.bymod.Spell",
            "replaces: coin.png",
            "own files: mod/flag.png");
    assertThat(entry(listing, "tiled"))
        .anyMatch(line -> line.matches("file types: .*\\.tmx.* as Level"));
    assertThat(entry(listing, "perlin")).contains("noise: perlin");
    assertThat(listing).doesNotContain("warning");
  }

  @Test
  void aPluginThatFailsToInstallIsShownWithItsExceptionAndTrace() throws IOException {
    String listing =
        list(
            new PluginProject("half").install("throw new java.util.NoSuchElementException();"),
            new PluginProject("needy").with("Dependencies", "half").install(""));

    assertThat(entry(listing, "half"))
        .startsWith(
            "half 1.0.0 half.jar failed: It failed to install: java.util.NoSuchElementException.",
            "java.util.NoSuchElementException",
            "at made.byhalf.Gameplay0.install(Gameplay0.java:1)");
    assertThat(entry(listing, "needy"))
        .singleElement()
        .asString()
        .contains("refused: It needs the plugin \"half\"");
  }

  @Test
  void aHandlerThatThrowsAsTheEngineStopsIsAWarning() throws IOException {
    String listing =
        list(
            new PluginProject("mod")
                .install(
                    "engine.on(dev.inlay.Engine.Stopped.class, end -> Integer.parseInt(\"x\"));"));

    assertThat(entry(listing, "mod"))
        .last()
        .asString()
        .contains("warning:", "NumberFormatException");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EngineExtension",
        "dev.inlay.engineextension",
        "dev.inlay.plugin.EngineExtension",
        "dev.inlay.EngineExtension.txt"
      })
  void aMisnamedServiceFileIsWarnedOfWithItsRightName(String fileName) throws IOException {
    String listing = list(new PluginProject("mod").service(fileName, "Gameplay", GAMEPLAY));

    assertThat(entry(listing, "mod"))
        .anyMatch(
            line ->
                line.endsWith(
                    fileName + " is named after no interface. Name it dev.inlay.EngineExtension."))
        .anyMatch(line -> line.startsWith("warning: It adds nothing."));
  }

  @Test
  void codeThatNothingRunsIsWarnedOfUnlessOthersUseIt() throws IOException {
    String listing =
        list(
            new PluginProject("idle").type("Gameplay", GAMEPLAY).file("idle/a.png", ""),
            new PluginProject("library").type("Gameplay", GAMEPLAY).with("Library", "true"),
            new PluginProject("base").type("Gameplay", GAMEPLAY),
            new PluginProject("user").with("Dependencies", "base").install(""));

    assertThat(entry(listing, "idle"))
        .last()
        .asString()
        .startsWith("warning: Its code adds nothing.");
    assertThat(listing).containsOnlyOnce("warning");
  }

  @Test
  void replacementsThatAreMisplacedOrLoseAndAnUnknownIdInTheOrderAreWarnedOf() throws IOException {
    Files.writeString(folder.resolve("order.txt"), "winter\nautumn\nsumer\n");
    String listing =
        list(
            new PluginProject("autumn").override("tree.png", ""),
            new PluginProject("winter").override("tree.png", ""),
            new PluginProject("stray").file("overrides/tree.png", ""));

    assertThat(entry(listing, "winter"))
        .last()
        .asString()
        .contains("replace tree.png. That of \"autumn\" is used");
    assertThat(entry(listing, "stray"))
        .contains(
            "warning: overrides/tree.png replaces nothing. Replacements go in META-INF/inlay/stray/overrides/.");
    assertThat(listing).contains("warning: order.txt: No plugin \"sumer\".");
  }

  @Test
  void dependenciesThatPackingWouldLoseAreWarnedOf() throws IOException {
    String listing =
        list(
            new PluginProject("mod")
                .install("")
                .with("Dependencies", "tiled")
                .file(
                    "META-INF/inlay/mod/plugin.properties", "plugin.id=mod\nplugin.version=1.0.0"));

    assertThat(entry(listing, "mod"))
        .last()
        .asString()
        .contains("does not repeat the manifest's Plugin-Dependencies");
  }
}
