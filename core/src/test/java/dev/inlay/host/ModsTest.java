package dev.inlay.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Effect;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.support.PluginProject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mods replace files, yield their names to the game, and are named when they throw. */
class ModsTest extends PluginFixture {
  private static final AssetRoot GAME_FILES =
      files("a.txt", "game", "maps/b.txt", "game", "maps2/c.txt", "game");
  private static final String BOOM = "throw new IllegalStateException(\"boom\");";
  private static final String PAINT =
      "vec4 apply(vec4 c, float a, vec4 p) { return vec4(%s, 1.0); }";

  private static PluginProject replacing(String id, String... paths) {
    PluginProject mod = plugin(id);
    for (String path : paths) {
      mod.override(path, id);
    }
    return mod;
  }

  private void startModdable(Way way, PluginProject... mods) throws IOException {
    start(gameWith(way, mods).assets(GAME_FILES).allowAssetOverrides());
  }

  @EachWay
  void aModWithNoCodeReplacesAFile(Way way) throws IOException {
    startModdable(way, replacing("mod", "maps/b.txt"));

    assertThat(List.of(text("a.txt"), text("maps/b.txt"))).containsExactly("game", "mod");
    assertThat(info("mod").warnings()).isEmpty();
  }

  @EachWay
  void aFileThatAnotherRefersToIsReplacedToo(Way way) throws IOException {
    startModdable(way, replacing("mod", "a.txt"));
    Resource<String> referred =
        game.scene()
            .load(context -> context.read("maps/b.txt", map -> map.resolve("../a.txt", 1).text()));
    game.step();

    assertThat(referred.get()).isEqualTo("mod");
  }

  @EachWay
  void aReplacementInTheWrongLetterCaseIsWarnedOfAndANewFileIsNot(Way way) throws IOException {
    startModdable(way, replacing("mod", "Maps/B.txt", "maps/new.txt"));

    assertThat(List.of(text("maps/b.txt"), text("maps/new.txt"))).containsExactly("game", "mod");
    assertThat(info("mod").warnings())
        .containsExactly(
            "Maps/B.txt replaces nothing, because the game's file is maps/b.txt. Make the letter case match.");
  }

  @Test
  void replacementsUnderAnotherIdThanTheModsAreWarnedOf() throws IOException {
    startModdable(Way.DROPPED_IN, replacing("silver", "a.txt").with("Id", "SILVER"));

    assertThat(info("SILVER").warnings())
        .containsExactly(
            "META-INF/inlay/silver/overrides/a.txt replaces nothing. Replacements go in META-INF/inlay/SILVER/overrides/.");
  }

  @EachWay
  void nothingIsReplacedUnlessTheGameAllowsIt(Way way) throws IOException {
    start(gameWith(way, replacing("mod", "a.txt")).assets(GAME_FILES));

    assertThat(text("a.txt")).isEqualTo("game");
    assertThat(info("mod").warnings()).containsExactly("The game does not let mods replace a.txt.");
  }

  @EachWay
  void aGameMayAllowOnlySomeFoldersAndFiles(Way way) throws IOException {
    start(
        gameWith(way, replacing("mod", "a.txt", "maps/b.txt", "maps2/c.txt"))
            .assets(GAME_FILES)
            .allowAssetOverrides("/maps/", "a.txt"));

    assertThat(List.of(text("a.txt"), text("maps/b.txt"), text("maps2/c.txt")))
        .containsExactly("mod", "mod", "game");
    assertThat(info("mod").warnings())
        .containsExactly("The game does not let mods replace maps2/c.txt.");
  }

  @EachWay
  void ofTwoModsThatReplaceOneFileTheLaterIdWinsAndBothAreReported(Way way) throws IOException {
    startModdable(
        way,
        replacing("winter", "a.txt", ".DS_Store"),
        replacing("autumn", "a.txt", "maps/b.txt", ".DS_Store"));

    assertThat(List.of(text("a.txt"), text("maps/b.txt"))).containsExactly("winter", "autumn");
    assertThat(info("autumn").warnings())
        .singleElement()
        .asString()
        .contains(
            "Both \"autumn\" and \"winter\" replace a.txt. That of \"winter\" is used",
            "order.txt");
  }

  @EachWay
  void aModWinsOverThoseThatItDependsOn(Way way) throws IOException {
    startModdable(
        way,
        replacing("autumn", "a.txt").with("Dependencies", "winter"),
        replacing("winter", "a.txt"));

    assertThat(text("a.txt")).isEqualTo("autumn");
  }

  @EachWay
  void theLastModInTheOrderFileWins(Way way) throws IOException {
    Files.writeString(pluginsFolder().resolve("order.txt"), "spring\nautumn\n");
    startModdable(
        way,
        replacing("autumn", "a.txt"),
        replacing("spring", "a.txt", "maps/b.txt"),
        replacing("winter", "a.txt", "maps/b.txt"));

    assertThat(List.of(text("a.txt"), text("maps/b.txt"))).containsExactly("autumn", "spring");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aModAndAnOrderFileMayBeWrittenWithNotepadAndZipped(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Files.writeString(
        pluginsFolder().resolve("order.txt"), "\ufeff# mine\r\n\r\n  autumn \r\ngone\r\n", charset);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(pluginsFolder().resolve("mine.jar")))) {
      zip.putNextEntry(new ZipEntry("META-INF/inlay/autumn/plugin.properties"));
      zip.write("\ufeffplugin.id = autumn \r\nplugin.version = 1.0\r\n".getBytes(charset));
      zip.putNextEntry(new ZipEntry("META-INF/inlay/autumn/overrides/a.txt"));
      zip.write(new byte[] {'o', 'k'});
    }
    startModdable(Way.DROPPED_IN, replacing("winter", "a.txt"));

    assertThat(text("a.txt")).isEqualTo("ok");
  }

  @EachWay
  void aBrokenReplacementGivesWayToTheFileBeneathIt(Way way) throws IOException {
    Image picture = Image.generate(1, 1, (x, y) -> 0xff00ff00);
    picture.writePng(work.resolve("hero.png"));
    start(
        gameWith(way, replacing("bad", "hero.png"), replacing("good", "a.txt"))
            .assets(AssetRoot.folder(work))
            .allowAssetOverrides());

    assertThat(load(Assets.image("hero.png"))).isEqualTo(picture);
    assertThat(info("bad").warnings())
        .singleElement()
        .asString()
        .contains("is not used", "hero.png: this is not a PNG");
    assertThat(info("good").warnings()).isEmpty();
    assertThatThrownBy(() -> text("absent.txt")).hasMessageContaining("was not found");
  }

  @EachWay
  void theGameTakesAScenesNameFromAMod(Way way) throws IOException {
    class Shop extends Scene {}
    Engine engine =
        start(
            gameWith(
                    way,
                    plugin("mod")
                        .install(
                            "engine.addScene(\"bonus\", Scene::new); engine.addScene(\"shop\", Scene::new);"))
                .extension(own -> own.addScene("menu", Scene::new)));
    assertThat(engine.scene().name()).isEqualTo("menu");
    engine.goTo("shop");
    Scene mods = game.step().scene();
    mods.on(Scene.Unloaded.class, unloaded -> say("unloaded"));

    engine.addScene("shop", Shop::new);
    engine.goTo("shop");

    assertThat(game.step().scene()).isInstanceOf(Shop.class);
    assertThat(SAID).containsExactly("unloaded");
    assertThat(info("mod").warnings())
        .singleElement()
        .asString()
        .contains("scene \"shop\"", "mod:shop");
    assertThatThrownBy(() -> engine.addScene("shop", Shop::new))
        .hasMessageContaining("registered already");
  }

  @EachWay
  void aModDoesNotGetANameThatTheGameHas(Way way) throws IOException {
    class Shop extends Scene {}
    Engine engine =
        start(
            gameWith(way, plugin("mod").install("engine.addScene(\"shop\", Scene::new);"))
                .scene("shop", Shop::new));

    assertThat(engine.scene()).isInstanceOf(Shop.class);
    assertThat(info("mod").isStarted()).isTrue();
    assertThat(info("mod").warnings()).hasSize(1);
  }

  @EachWay
  void theGameTakesAnEffectsNameFromAModEvenOnceThatHasBeenDrawn(Way way) throws IOException {
    output = Output.OFFSCREEN;
    Engine engine =
        start(
            gameWith(
                    way,
                    plugin("mod")
                        .install(
                            "engine.on(Engine.PreFrame.class, frame -> engine.effects().register(\"glow\", \"%s\"));"
                                .formatted(PAINT.formatted("1.0, 0.0, 0.0"))))
                .resolution(4, 4));
    Actor actor = game.scene().add(new Actor(Vec.of(2, 2), new Rect(-2, -2, 4, 4), Color.WHITE));
    actor.graphics().setEffect(Effect.named("glow"));
    assertThat(game.step().screenshot().color(1, 1)).isEqualTo(Color.argb(0xffff0000));

    engine.effects().register("glow", PAINT.formatted("0.0, 0.0, 1.0"));

    assertThat(game.step().screenshot().color(1, 1)).isEqualTo(Color.argb(0xff0000ff));
    assertThat(info("mod").warnings()).singleElement().asString().contains("effect \"glow\"");
    assertThatThrownBy(() -> engine.effects().register("glow", "other"))
        .hasMessageContaining("already registered");
  }

  private void assertNamesTheMod(Throwable failure) {
    assertThat(failure.getSuppressed())
        .singleElement()
        .asString()
        .contains("the plugin \"mod\" 1.0.0");
    assertThat(info("mod").warnings())
        .singleElement()
        .asString()
        .startsWith("An exception came from it");
    assertThat(info("other").warnings()).isEmpty();
  }

  private void startWithAnotherMod(Way way, String install) throws IOException {
    start(
        way,
        plugin("mod").install(install),
        plugin("other").install("engine.on(Object.class, event -> {});"));
  }

  @EachWay
  void anExceptionFromAHandlerKeepsItsClassAndNamesThePlugin(Way way) throws IOException {
    startWithAnotherMod(way, "engine.on(String.class, Integer::parseInt);");

    Throwable failure = catchThrowable(() -> game.engine().emit("x"));

    assertThat(failure).isInstanceOf(NumberFormatException.class);
    assertNamesTheMod(failure);
  }

  @EachWay
  void soDoesOneFromASystemThatItAddedToAScene(Way way) throws IOException {
    startWithAnotherMod(
        way,
        "engine.on(Scene.Created.class, made -> made.scene().addSystem(dt -> {" + BOOM + "}));");

    assertNamesTheMod(catchThrowable(game::step));
  }

  @EachWay
  void soDoesOneFromItsKeyHandlerInAScene(Way way) throws IOException {
    startWithAnotherMod(
        way,
        "engine.on(Scene.Created.class, made -> made.scene().input().on(Key.Pressed.class, key -> {"
            + BOOM
            + "}));");

    assertNamesTheMod(catchThrowable(() -> game.press(Key.A)));
  }

  @EachWay
  void soDoesOneFromItsSpawner(Way way) throws IOException {
    startWithAnotherMod(
        way,
        "engine.on(Scene.Created.class, made -> made.scene().addSpawners("
            + "dev.inlay.tilemap.Spawners.create().on(\"Trap\", at -> {"
            + BOOM
            + "})));");
    Level level =
        Level.builder(Grid.orthogonal(8, 8))
            .layer(
                ObjectLayer.builder("things")
                    .add(LevelObject.builder().className("Trap").build())
                    .build())
            .build();
    game.scene().once(Scene.PreUpdate.class, step -> game.scene().add(level));

    assertNamesTheMod(catchThrowable(game::step));
  }

  @EachWay
  void soDoesOneFromItsCleanUp(Way way) throws IOException {
    startWithAnotherMod(
        way,
        "engine.on(Scene.Created.class, made -> made.scene().on(Scene.Unloaded.class, gone -> {"
            + BOOM
            + "}));");

    assertNamesTheMod(catchThrowable(game::close));
  }

  @EachWay
  void soDoesAFileThatItAskedForAndThatIsMissing(Way way) throws IOException {
    EngineBuilder options =
        gameWith(way, plugin("mod").install("engine.loader().load(Assets.text(\"absent.txt\"));"));

    Throwable failure = catchThrowable(() -> start(options));

    assertThat(failure).isInstanceOf(ImportException.class);
    assertThat(failure.getSuppressed()).singleElement().asString().contains("the plugin \"mod\"");
  }

  @EachWay
  void theGamesOwnExceptionNamesNoPlugin(Way way) throws IOException {
    startWithAnotherMod(way, "engine.on(Engine.PreFrame.class, frame -> {});");
    game.engine().on(Engine.PreFrame.class, frame -> Integer.parseInt("x"));

    assertThatThrownBy(game::step).hasNoSuppressedExceptions();
  }
}
