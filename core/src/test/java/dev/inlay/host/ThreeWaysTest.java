package dev.inlay.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Scene;
import dev.inlay.host.PluginInfo.State;
import dev.inlay.image.Image;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.plugin.Asset;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.support.Needs;
import dev.inlay.support.PluginProject;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Each kind of plugin has one outcome as a dependency, packed into the game's jar and dropped in.
 */
class ThreeWaysTest extends PluginFixture {
  private static PluginProject saying(String id) {
    return plugin(id).install("say(\"" + id + "\");");
  }

  private static String spell(String annotation, String name) {
    return "%s class %s implements Spell { public String name() { return \"%2$s\"; } }"
        .formatted(annotation, name);
  }

  private static PluginProject noise(String id) {
    return plugin(id)
        .service(
            "dev.inlay.plugin.NoiseProvider",
            "Flat",
            """
            class Flat implements NoiseProvider {
              public String name() { return "%s"; }
              public dev.inlay.noise.Noise create(dev.inlay.noise.NoiseSettings settings) {
                return (x, y, z) -> 0.25;
              }
            }"""
                .formatted(id));
  }

  @EachWay
  void anImporterReadsItsFiles(Way way) throws IOException {
    start(
        gameWith(way, importer("a", "one"), importer("b", "two"))
            .assets(files("x.one", "1", "x.two", "2")));

    assertThat(load(Asset.of(StringBuilder.class, "x.one"))).hasToString("a:1");
    assertThat(load(Asset.of(StringBuilder.class, "x.two"))).hasToString("b:2");
    assertThat(game.engine().plugins().all())
        .hasSize(2)
        .allMatch(
            plugin ->
                plugin.isStarted()
                    && plugin.version().equals("1.0.0")
                    && plugin.warnings().isEmpty());
  }

  @EachWay
  void aNoiseProviderMakesNoise(Way way) throws IOException {
    assertThat(start(way, noise("flat")).noise("flat", NoiseSettings.DEFAULT).at(1, 2))
        .isEqualTo(0.25);
  }

  @EachWay
  void aPluginClassStartsAfterThoseItNeedsAndStopsBeforeThem(Way way) throws IOException {
    String life =
        "class Life extends org.pf4j.Plugin { public void start() { say(\"+%s\"); } public void stop() { say(\"-%1$s\"); } }";
    PluginProject addon =
        plugin("addon").type("Life", life.formatted("addon")).with("Dependencies", "base");
    PluginProject base = plugin("base").type("Life", life.formatted("base"));

    start(
            way,
            addon.with("Class", addon.className("Life")),
            base.with("Class", base.className("Life")))
        .close();

    assertThat(SAID).containsExactly("+base", "+addon", "-addon", "-base");
  }

  @EachWay
  void gameplayIsInstalledAfterThatOfThePluginsItNeeds(Way way) throws IOException {
    start(
        way,
        saying("a").with("Dependencies", "b"),
        plugin("b").with("Dependencies", "c?, d@>=1.0.0, absent?"),
        saying("c").with("Dependencies", "d"),
        saying("d"));

    assertThat(SAID).containsExactly("d", "c", "a");
  }

  @EachWay
  void aPluginWithNoCopyOfItsServiceFilesIsKnownByAClassNamedAsItsId(Way way) throws IOException {
    String source =
        "class %s implements EngineExtension { public void install(Engine engine) { say(\"%1$s\"); } }";
    start(
        way,
        plugin("addon")
            .withoutServiceCopies()
            .with("Dependencies", "base")
            .service("dev.inlay.EngineExtension", "Addon", source.formatted("Addon")),
        plugin("base")
            .withoutServiceCopies()
            .service("dev.inlay.EngineExtension", "Base", source.formatted("Base")));

    assertThat(SAID).containsExactly("Base", "Addon");
  }

  @EachWay
  void aGamesOwnExtensionPointIsServedInTheOrderOfDependencies(Way way) throws IOException {
    start(
        way,
        plugin("a").with("Dependencies", "b").service(SPELL, "Fire", spell("", "Fire")),
        plugin("b").service(SPELL, "Ice", spell("", "Ice")));

    assertThat(spells()).containsExactly("Ice", "Fire");
  }

  @EachWay
  void theOrderFileMovesPluginsToTheEndButNotBeforeThoseTheyNeed(Way way) throws IOException {
    Files.writeString(pluginsFolder().resolve("order.txt"), "c\nb\na\n");

    start(way, saying("a"), saying("b"), saying("c").with("Dependencies", "b"), saying("d"));

    assertThat(SAID).containsExactly("d", "b", "c", "a");
  }

  @EachWay
  void aPluginLoadsAPictureASoundAndALevelFromItsOwnJar(Way way) throws IOException {
    Image picture = Image.generate(2, 1, (x, y) -> 0xff102030 + x);
    picture.writePng(work.resolve("a.png"));
    Path sound = Needs.projectRoot().resolve("core/src/test/resources/sounds/sweep-mono.mp3");
    start(
        way,
        importer("own", "map")
            .file("top.txt", "at the top")
            .file("own/a.png", Files.readAllBytes(work.resolve("a.png")))
            .file("own/a.mp3", Files.readAllBytes(sound))
            .file("own/Höhle 1.map", "cave")
            .install(
                "var text = engine.loader().load(Assets.text(\"top.txt\"));"
                    + "engine.on(Engine.Started.class, started -> say(text.get()));"));

    assertThat(SAID).containsExactly("at the top");
    assertThat(load(Assets.image("own/a.png"))).isEqualTo(picture);
    assertThat(load(Assets.sound("own/a.mp3")).duration()).isPositive();
    assertThat(load(Asset.of(StringBuilder.class, "own/Höhle 1.map"))).hasToString("own:cave");
  }

  @EachWay
  void aPluginsFilesLieBeneathTheRootsThatAGameChose(Way way) throws IOException {
    start(
        gameWith(way, plugin("own").file("own/a.txt", "plugin's").file("own/b.txt", "plugin's"))
            .assets(files("own/b.txt", "game's")));
    Resource<List<String>> listing =
        game.scene().load(context -> context.read("own/a.txt", file -> file.filesIn(".")));

    assertThat(text("own/a.txt")).isEqualTo("plugin's");
    assertThat(text("own/b.txt")).isEqualTo("game's");
    assertThat(listing.get()).containsExactly("a.txt", "b.txt");
  }

  @EachWay
  void extensionsComeInTheOrderOfTheirOrdinals(Way way) throws IOException {
    start(
        way,
        plugin("a")
            .indexed("Late", spell("@Extension(ordinal = 2)", "Late"))
            .indexed("First", spell("@Extension(ordinal = -1)", "First")),
        plugin("b")
            .indexed("Early", spell("@Extension(ordinal = 1)", "Early"))
            .service(SPELL, "Plain", spell("", "Plain")));

    assertThat(spells()).containsExactly("First", "Plain", "Early", "Late");
  }

  @EachWay
  void ordinalsOrderInstallationButYieldToDependencies(Way way) throws IOException {
    String source =
        "@Extension(ordinal = %s) class %s implements EngineExtension { public void install(Engine engine) { say(\"%2$s\"); } }";
    start(
        way,
        plugin("a").indexed("A", source.formatted(5, "A")),
        plugin("b").with("Dependencies", "c").indexed("B", source.formatted(1, "B")),
        plugin("c").indexed("C", source.formatted(9, "C")));

    assertThat(SAID).containsExactly("C", "B", "A");
  }

  @EachWay
  void onlyTheExtensionsForAnAbsentOptionalPluginAreLeftOut(Way way) throws IOException {
    start(
        way,
        saying("mod")
            .with("Dependencies", "music?")
            .absentType("Tune", "interface Tune { static void play() {} }")
            .indexed("March", "@Extension(plugins = \"music\") class March implements Tune {}")
            .indexed("Song", spell("@Extension(plugins = \"music\")", "Song"))
            .service(
                SPELL,
                "Hymn",
                "class Hymn implements Spell, Tune { public String name() { return \"\"; } }")
            .service(SPELL, "Fire", spell("", "Fire"))
            .install("engine.on(Engine.PreFrame.class, frame -> say(\"bridge\")); Tune.play();"));
    game.step();

    assertThat(spells()).containsExactly("Fire");
    assertThat(SAID).containsExactly("mod");
    assertThat(info("mod").state()).isEqualTo(State.STARTED);
  }

  @EachWay
  void anExtensionForAnOptionalPluginIsUsedOnlyIfThatWasInstalled(Way way) throws IOException {
    start(
        way,
        plugin("mod")
            .with("Dependencies", "music?, broken?")
            .indexed("Song", spell("@Extension(plugins = \"music\")", "Song"))
            .indexed("Mend", spell("@Extension(plugins = \"broken\")", "Mend"))
            .service(SPELL, "Fire", spell("", "Fire")),
        plugin("music"),
        plugin("broken").install("throw new IllegalStateException();"));

    assertThat(spells()).containsExactly("Fire", "Song");
  }

  @EachWay
  void aMissingClassFailsAPluginThatHasNoAbsentOptionalDependency(Way way) throws IOException {
    start(
        way,
        plugin("mod")
            .absentType("Tune", "interface Tune { static void play() {} }")
            .install("Tune.play();"));

    assertThat(info("mod").reason())
        .contains("It failed to install: the class made.bymod.Tune is missing.");
  }

  @EachWay
  void aPluginThatFailsToInstallTakesAllItsExtensionsAndItsDependentsWithIt(Way way)
      throws IOException {
    PluginProject needy =
        saying("needy")
            .with("Dependencies", "broken")
            .type(
                "Life",
                "class Life extends org.pf4j.Plugin { public void stop() { say(\"needy stopped\"); } }");
    start(
        gameWith(
                way,
                saying("far").with("Dependencies", "needy"),
                needy.with("Class", needy.className("Life")),
                importer("broken", "one")
                    .service(SPELL, "Fire", spell("", "Fire"))
                    .override("x.one", "modded")
                    .install("engine.on(Engine.PreFrame.class, frame -> say(\"left over\"));")
                    .install("throw new NoSuchElementException();"),
                importer("other", "one").with("Dependencies", "broken?").install("say(\"other\");"))
            .assets(files("x.one", "1"))
            .allowAssetOverrides());

    assertThat(load(Asset.of(StringBuilder.class, "x.one"))).hasToString("other:1");
    assertThat(spells()).isEmpty();
    assertThat(SAID).containsExactly("needy stopped", "other");
    assertThat(info("broken").state()).isEqualTo(State.FAILED);
    assertThat(info("broken").reason())
        .contains("It failed to install: java.util.NoSuchElementException.");
    assertThat(info("broken").failure().orElseThrow().getStackTrace()[0].getMethodName())
        .isEqualTo("install");
    assertThat(info("needy").reason())
        .contains("It needs the plugin \"broken\", which did not start.");
    assertThat(info("far").state()).isEqualTo(State.REFUSED);
  }

  @EachWay
  void aPluginWhoseExtensionCannotBeMadeKeepsItsDependentsFromStarting(Way way) throws IOException {
    start(
        way,
        saying("addon").with("Dependencies", "base"),
        plugin("base")
            .service(
                "dev.inlay.EngineExtension",
                "Bad",
                "class Bad implements EngineExtension { int n = Integer.parseInt(\"x\"); public void install(Engine engine) {} }"));

    assertThat(SAID).isEmpty();
    assertThat(info("base").failure()).containsInstanceOf(NumberFormatException.class);
    assertThat(info("addon").state()).isEqualTo(State.REFUSED);
  }

  @Test
  void aPluginOnTheClassPathIsInstalledAfterADroppedInOneThatItNeeds() throws IOException {
    saying("base").writeInto(pluginsFolder());

    start(Way.DEPENDENCY, saying("addon").with("Dependencies", "base, unlisted"));

    assertThat(SAID).containsExactly("base", "addon");
    assertThat(info("addon").warnings())
        .containsExactly("It needs the plugin \"unlisted\", which was not found.");
  }

  @Test
  void aFailedLoadSaysThatServiceFilesWereNotMerged() throws IOException {
    start(
        gameWith(
                Way.PACKED_UNMERGED,
                importer("a", "one"),
                importer("b", "two"),
                noise("c"),
                noise("d"))
            .assets(files("x.two", "2")));

    assertThatThrownBy(() -> game.engine().noise("d", NoiseSettings.DEFAULT))
        .hasMessageContainingAll(
            "without merging service files", "NoiseProvider lacks the entries of d.");
    assertThatThrownBy(() -> load(Asset.of(StringBuilder.class, "x.two")))
        .hasMessageContainingAll(
            "without merging service files",
            "Importer lacks the entries of b.",
            "ServicesResourceTransformer");
  }

  @Test
  void gameplayThatWasLostInPackingIsWarnedOf() throws IOException {
    start(Way.PACKED_UNMERGED, saying("a"), saying("b"));

    assertThat(info("a").warnings()).isEmpty();
    assertThat(info("b").warnings())
        .singleElement()
        .asString()
        .contains("without merging service files");
  }

  @Test
  void ofAPluginWithNoCopyOfItsServiceFilesTheLossIsSuspected() throws IOException {
    start(
        gameWith(
                Way.PACKED_UNMERGED,
                importer("a", "one"),
                importer("b", "two").withoutServiceCopies())
            .assets(files("x.two", "2")));

    assertThatThrownBy(() -> load(Asset.of(StringBuilder.class, "x.two")))
        .hasMessageContainingAll(
            "No service file names a class of b,", "without merging service files");
  }

  @EachWay
  void aFileThatNoPluginReadsIsNotBlamedOnPacking(Way way) throws IOException {
    start(
        gameWith(way, importer("a", "one"), noise("b"), plugin("c").with("Library", "true"))
            .assets(files("x.two", "2")));

    assertThatThrownBy(() -> load(Asset.of(StringBuilder.class, "x.two")))
        .hasMessageContaining("no plugin reads this file")
        .hasMessageNotContaining("service");
  }

  @Test
  void aTestOfOneSceneLooksForPluginsWhereTheTestsOwnBuilderDoes() {
    Path expected = Path.of("plugins").toAbsolutePath();

    try (TestGame plain = TestGame.of(Scene::new);
        TestGame withData = TestGame.of(Scene::new, "data")) {
      assertThat(plain.engine().plugins().folder()).isEqualTo(expected);
      assertThat(withData.engine().plugins().folder()).isEqualTo(expected);
    }
  }

  @Test
  void aTestInAJarLooksForPluginsBesideThatJar() throws Exception {
    PluginProject test =
        plugin("test")
            .type(
                "Check",
                """
                class Check implements Runnable {
                  public void run() {
                    try (var game = dev.inlay.testing.TestGame.of(Scene::new)) { say(game.engine().plugins().folder()); }
                  }
                }""");
    gameWith(Way.DEPENDENCY, test);

    Class<?> check =
        Thread.currentThread().getContextClassLoader().loadClass(test.className("Check"));
    ((Runnable) check.getConstructor().newInstance()).run();

    assertThat(SAID).containsExactly(work.resolve("lib/plugins").toString());
  }
}
