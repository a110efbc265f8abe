package dev.inlay.compatibility;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.host.PluginInfo;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.noise.Noise;
import dev.inlay.noise.NoiseSettings;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.testing.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Uses each plugin of a release through the engine. The arguments are the release's {@code samples}
 * folder, and where the plugins are: {@code dropped-in} or {@code class-path}.
 */
public final class PluginCheck {
  private static final String GAMES = "games/src/main/resources/";
  private static final List<String> BUNDLED =
      List.of("aseprite", "perlin", "pixelart", "spritefusion", "tiled");

  private PluginCheck() {}

  public static void main(String[] arguments) throws IOException {
    Path samples = Path.of(arguments[0]);
    try (TestGame game = open(samples, new Scene())) {
      checkStarted(game.engine(), arguments[1].equals("dropped-in"));
      checkNoise(game.engine());
      checkMagnets(game);
    }
    checkLevel(samples, GAMES + "meadow/meadow.tmx", 40, 22);
    checkLevel(samples, GAMES + "dungeon/map.json", 40, 23);
    checkLevel(samples, "plugin-template/src/test/resources/small.maze", 7, 4);
    checkEveryFileLoads(samples, ".tmx", Level.class);
    checkEveryFileLoads(samples, ".aseprite", SpriteSheet.class);
    checkBrokenFilesAreRefused(samples);
  }

  private static void checkStarted(Engine engine, boolean droppedIn) {
    List<PluginInfo> plugins = engine.plugins().all();
    for (PluginInfo plugin : plugins) {
      require(
          plugin.state() == PluginInfo.State.STARTED,
          plugin.id() + " is " + plugin.state() + ". " + plugin.reason().orElse(""));
      require(plugin.jar().isPresent() == droppedIn, plugin.id() + " came from the wrong place.");
    }
    List<String> ids = plugins.stream().map(PluginInfo::id).toList();
    require(ids.containsAll(BUNDLED), "Only these plugins were found: " + ids);
  }

  /** The expected value is that of Perlin's reference implementation. */
  private static void checkNoise(Engine engine) {
    Noise noise = engine.noise("perlin", NoiseSettings.DEFAULT);
    double value = noise.at(3.14, 42, 7);
    require(Math.abs(value - 0.13691995878400012) < 1e-9, "The noise is " + value + ".");
  }

  private static void checkMagnets(TestGame game) {
    LevelObject magnet = LevelObject.builder().id(1).className("Magnet").build();
    game.scene()
        .add(
            Level.builder(Grid.orthogonal(16, 16))
                .layer(ObjectLayer.builder("objects").add(magnet).build())
                .build());
    Actor nail = game.scene().add(new Actor(Vec.of(50, 0), Collider.box(2, 2)));
    nail.body().setType(BodyType.ACTIVE);
    game.advance(Duration.ofSeconds(1));
    require(nail.x() < 25, "The magnet did not pull: the nail is at " + nail.position() + ".");
  }

  private static void checkLevel(Path samples, String file, int columns, int rows) {
    Level level = load(samples, Asset.of(Level.class, file));
    require(
        level.area().width() == columns && level.area().height() == rows,
        file + " covers " + level.area() + ", not " + columns + " by " + rows + " cells.");
  }

  private static void checkEveryFileLoads(Path samples, String ending, Class<?> type)
      throws IOException {
    try (Stream<Path> all = Files.walk(samples.resolve(GAMES))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(ending)).toList();
      require(!files.isEmpty(), "The samples have no " + ending + " file.");
      files.forEach(file -> load(samples, Asset.of(type, samples.relativize(file).toString())));
    }
  }

  /** The first half of a file must fail with the plugin's message, not with a linkage error. */
  private static void checkBrokenFilesAreRefused(Path samples) throws IOException {
    Path folder = Files.createDirectories(samples.resolve("target/broken"));
    for (String name : List.of("meadow/meadow.tmx", "meadow/fox.aseprite", "dungeon/map.json")) {
      byte[] whole = Files.readAllBytes(samples.resolve(GAMES + name));
      Path half = folder.resolve(Path.of(name).getFileName());
      Files.write(half, Arrays.copyOf(whole, whole.length / 2));
      Class<?> type = name.endsWith(".aseprite") ? SpriteSheet.class : Level.class;
      try {
        load(folder, Asset.of(type, half.getFileName().toString()));
        require(false, "Half of " + name + " was accepted.");
      } catch (ImportException refusal) {
        if (refusal.getCause() instanceof LinkageError) {
          throw refusal;
        }
      }
    }
  }

  private static <T> T load(Path root, Asset<T> asset) {
    Scene scene = new Scene();
    Resource<T> resource = scene.load(asset);
    try (TestGame game = open(root, scene)) {
      game.step();
      return resource.get();
    }
  }

  private static TestGame open(Path root, Scene scene) {
    return TestGame.of(Engine.builder().assets(AssetRoot.folder(root)).scene("check", () -> scene));
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }
}
