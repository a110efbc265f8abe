package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.SourcePlace;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Loadable;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.SpawnException;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A saved file that loads, but that the running game cannot use. */
@Timeout(60)
class RefusedReloadTest {
  record Worth(int gold) {}

  private static final class Chest extends Actor {
    final int gold;

    Chest(int gold) {
      this.gold = gold;
    }
  }

  private static final Spawners SPAWNERS =
      Spawners.create().on("Chest", Worth.class, (at, worth) -> new Chest(worth.gold()));

  @TempDir Path folder;
  private final Scene scene = new Scene();
  private final Loadable<Level> cave = context -> context.read("cave.txt", RefusedReloadTest::read);
  private final Resource<Level> level = scene.load(cave);
  private final List<ImportException> errors = new ArrayList<>();
  private TestGame game;
  private TileMap map;

  /** A chest for each line, with that much gold. */
  private static Level read(ImportContext file) {
    ObjectLayer.Builder loot = ObjectLayer.builder("Loot");
    List<String> lines = file.text().lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      loot.add(
          LevelObject.builder()
              .id(line)
              .className("Chest")
              .property("gold", lines.get(line - 1))
              .source(new SourcePlace(file.path(), line))
              .build());
    }
    return Level.builder(Grid.orthogonal(16, 16)).layer(loot.build()).build();
  }

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("cave.txt"), "1\n2\n3");
    game =
        TestGame.of(
            Engine.builder()
                .assets(AssetRoot.folder(folder))
                .liveReload(true)
                .scene("cave", () -> scene));
    map = scene.add(level.get(), SPAWNERS);
    scene.loader().on(Loader.ReloadFailed.class, failed -> errors.add(failed.error()));
  }

  @AfterEach
  void close() {
    game.close();
  }

  private void save(String text, BooleanSupplier done) throws Exception {
    Files.writeString(folder.resolve("cave.txt"), text);
    while (!done.getAsBoolean()) {
      Thread.sleep(10);
      game.step();
    }
  }

  private List<Integer> gold() {
    return game.findAll(Chest.class).stream().map(chest -> chest.gold).toList();
  }

  @Test
  void aPropertyThatDoesNotFitKeepsTheOldLevelAndItsEntitiesUntilTheNextGoodSave()
      throws Exception {
    map.on(TileMap.Reloaded.class, event -> map.respawn());
    Level good = level.get();
    List<Chest> chests = game.findAll(Chest.class);

    save("5\nlots", () -> !errors.isEmpty());
    game.step();
    assertThat(errors.get(0))
        .hasMessageStartingWith("cave.txt:2: object 2")
        .hasMessageContaining("\"gold\" is \"lots\"")
        .hasCauseInstanceOf(SpawnException.class);
    assertThat(errors.get(0).line()).hasValue(2);
    assertThat(level.get()).isSameAs(good);
    assertThat(map.level()).isSameAs(good);
    assertThat(game.findAll(Chest.class)).isEqualTo(chests);
    assertThat(map.spawned(Chest.class)).isEqualTo(chests);
    assertThat(game.screenshot().color(0, 0).red()).as("the error's banner").isGreaterThan(100);

    save("5\n6", () -> level.get() != good);
    assertThat(gold()).containsExactly(5, 6);
    assertThat(game.screenshot().color(0, 0).red()).isZero();
  }

  @Test
  void aGameThatBuildsItsMapAnewIsHandedTheOldLevelAgain() throws Exception {
    level.on(
        Resource.Reloaded.class,
        event -> {
          map.kill();
          map = scene.add(level.get(), SPAWNERS);
        });
    save("lots", () -> !errors.isEmpty());
    assertThat(gold()).containsExactly(1, 2, 3);
  }

  @Test
  void aHandlerThatFailsWithTheOldVersionTooStopsTheGame() {
    level.on(
        Resource.Reloaded.class,
        event -> {
          throw new IllegalStateException("a bug");
        });
    assertThatThrownBy(() -> save("4", () -> !errors.isEmpty())).hasMessage("a bug");
    assertThat(game.engine().isRunning()).isFalse();
  }
}
