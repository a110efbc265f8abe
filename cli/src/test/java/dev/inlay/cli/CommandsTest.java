package dev.inlay.cli;

import static dev.inlay.cli.Result.inlay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Json;
import dev.inlay.support.PluginJars;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "inspct",
        "inspect",
        "inspect a b",
        "check",
        "plugins --nope",
        "new",
        "new level a",
        "inspect a --limit SIZE=1",
        "inspect a --limit CELLS=0",
        "inspect a --limit CELLS=x"
      })
  void badUsageHasStatusTwo(String line) {
    Result result = inlay(line.isEmpty() ? new Object[0] : (Object[]) line.split(" "));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("inlay: ").doesNotContain("Exception");
  }

  @Test
  void helpNamesTheCommands() {
    assertThat(inlay("--help").succeeded()).contains("inspect", "check", "plugins", "new");
    assertThat(inlay("--version").succeeded()).matches("inlay \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void inspectOutlinesALevel() throws IOException {
    assertThat(inlay("inspect", Specimen.TILED_XML.writeTo(folder)).succeeded().lines().skip(1))
        .containsExactly(
            "  tileset \"tiles\" tileCount=2 image=(width=32 height=16)",
            "  tile-layer \"Höhle\" tileCount=3 filled=(x=0 y=0 width=2 height=2)",
            "  object-layer \"Loot\"",
            "    object \"Chest\" class=Box id=7 shape=rect x=4 y=8.5 width=16 height=16 degrees=90",
            "      gold: 16");
  }

  @Test
  void inspectOutlinesASprite() throws IOException {
    assertThat(inlay("inspect", Specimen.ASEPRITE_SHEET.writeTo(folder)).succeeded().lines())
        .containsExactly(
            "sprite width=16 height=16 frameCount=1 durationsMs=[16]",
            "  tag \"Höhle\" from=0 to=0 direction=ping-pong");
  }

  @Test
  void aFilesControlCodesReachNoTerminalButSurviveInJson() throws IOException {
    String name = "\u001b[2J\u009b\u202e\n\"\\";
    Path file =
        Specimen.TILED_JSON.writeTo(
            folder,
            Specimen.TILED_JSON.text.replace("Loot", "\\u001b[2J\\u009b\\u202e\\n\\\"\\\\"));

    String json = inlay("inspect", "--json", file).succeeded();
    Json parsed =
        ImportRunner.of()
            .read(
                Files.writeString(folder.resolve("out"), json).toString(),
                ImportContext::json,
                warning -> {});

    assertThat(json + inlay("inspect", file).succeeded())
        .doesNotContain("\u001b", "\u009b", "\u202e");
    assertThat(parsed.get("layers").items().get(1).get("name").asString()).isEqualTo(name);
  }

  @Test
  void checkGoesOnAfterABadFileAndSkipsWhatIsNoAsset() throws IOException {
    Specimen.TILED_XML.writeTo(folder.resolve("a"), "<map");
    Specimen.TILED_JSON.writeTo(folder.resolve("b"));
    Specimen.SPRITE_FUSION.writeTo(folder.resolve("b"), "{");
    Specimen.TILED_XML.writeTo(folder.resolve(".hidden"), "");
    Files.writeString(folder.resolve("settings.json"), "{\"volume\": 1}");
    Files.writeString(folder.resolve("notes.txt"), "");

    Result result = inlay("check", folder, folder.resolve("gone.png"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualToIgnoringNewLines("Checked 8 files: 3 errors, 0 warnings.");
    assertThat(result.err())
        .contains("cave.tmx:1: ", "map.json:1: ", "gone.png: the file was not found");
  }

  @Test
  void checkFailsOnAWarningOnlyWhenStrict() throws IOException {
    Path file = Specimen.TILED_XML.writeTo(folder, Specimen.TILED_XML.text.replace("0,1", "0,99"));

    assertThat(inlay("check", file).succeeded()).contains("0 errors, 1 warning.");
    assertThat(inlay("check", "--strict", file).status()).isEqualTo(1);
  }

  @Test
  void checkOfNothingIsNotASuccess() {
    assertThat(inlay("check", folder).refused()).startsWith("There is no file here");
  }

  @Test
  void progressShowsOnceASecondAndNotBefore() {
    AtomicLong nanos = new AtomicLong();
    StringWriter shown = new StringWriter();
    ProgressReporter progress = new ProgressReporter(7, new PrintWriter(shown), nanos::get);

    for (int file = 1; file <= 7; file++) {
      nanos.addAndGet(400_000_000);
      progress.next(Path.of("map" + file));
    }

    assertThat(shown.toString().lines())
        .containsExactly("[3/7] checking map3", "[6/7] checking map6");
  }

  @Test
  void pluginsGivesTheReasonForEachBadJar(@TempDir Path work) throws IOException {
    PluginJars jars = new PluginJars(work);
    Files.writeString(folder.resolve("text.jar"), "text");
    jars.plugin("bare").greeter("Hello").withoutManifest().write(folder.resolve("bare.jar"));
    jars.plugin("future").with("Requires", ">=9.0.0").write(folder.resolve("future.jar"));
    jars.plugin("garbled").with("Requires", "[1,2)").write(folder.resolve("garbled.jar"));
    jars.plugin("lonely").with("Dependencies", "absent").write(folder.resolve("lonely.jar"));
    jars.plugin("follower").with("Dependencies", "starter").write(folder.resolve("follower.jar"));
    jars.plugin("loop").with("Dependencies", "loop").write(folder.resolve("loop.jar"));
    jars.plugin("twin").write(folder.resolve("old.jar"));
    jars.plugin("twin").with("Version", "1.1.0").write(folder.resolve("new.jar"));
    jars.plugin("copy")
        .file("META-INF/services/dev.inlay.plugin.Importer", "dev.inlay.tiled.internal.MapImporter")
        .write(folder.resolve("copy.jar"));
    jars.plugin("fat").bundlingTheApi().write(folder.resolve("fat.jar"));
    jars.plugin("modern").greeter("Hello").forANewerJava().write(folder.resolve("modern.jar"));
    jars.plugin("starter").lifecycle("FailsToStart").write(folder.resolve("starter.jar"));
    jars.plugin("stopper").lifecycle("FailsToStop").write(folder.resolve("stopper.jar"));

    String table = inlay("plugins", "--plugins", folder).succeeded().replaceAll(" +", " ");

    assertThat(table)
        .contains(
            "text.jar - text.jar refused: It is not a jar",
            "bare.jar refused: It has no manifest",
            "future.jar refused: It requires Inlay >=9.0.0",
            "garbled.jar refused: Its Plugin-Requires \"[1,2)\" does not parse",
            "lonely.jar refused: It needs the plugin \"absent\", which is missing",
            "follower.jar refused: It needs the plugin \"starter\", which did not start",
            "loop.jar refused: Its dependencies form a circle",
            "twin 1.0.0 old.jar refused: Version 1.1.0 in new.jar is used instead",
            "twin 1.1.0 new.jar started",
            "copy.jar refused: The same plugin is on the class path",
            "fat.jar refused: It bundles its own copy of the Inlay API",
            "modern.jar refused: It is built for Java 99",
            "starter.jar failed: It failed to start: no fuel",
            "stopper.jar failed: It failed to stop: no brakes");
    inlay("--plugins", folder, "inspect", Specimen.TILED_XML.writeTo(work)).succeeded();
  }

  @Test
  void aPluginsFolderThatDoesNotExistIsAnError() {
    assertThat(inlay("plugins", "--plugins", folder.resolve("typo")).refused())
        .contains("typo: there is no such folder");
  }

  @Test
  void aNewModHasAPackageAndAFolderOfItsOwnName() {
    Path mod = folder.resolve("Long Winter");

    inlay("new", "mod", mod).succeeded();

    assertThat(mod.resolve("src/main/java/com/example/longwintermod/HomeFlag.java"))
        .content()
        .contains("package com.example.longwintermod;", "\"long-winter/flag.png\"");
    assertThat(mod.resolve("src/main/resources/META-INF/services/dev.inlay.EngineExtension"))
        .hasContent("com.example.longwintermod.HomeFlag");
    assertThat(mod.resolve("src/main/resources/long-winter/flag.png")).isRegularFile();
    assertThat(mod.resolve("src/main/overrides/coin.png")).isRegularFile();
  }

  @Test
  void newLeavesAFolderWithFilesAlone() throws IOException {
    Path mine = Files.writeString(folder.resolve("pom.xml"), "mine");

    assertThat(inlay("new", "game", folder).refused()).contains("not empty");
    assertThat(inlay("new", "game", mine).refused()).contains("in the way");
    assertThat(mine).hasContent("mine");
  }
}
