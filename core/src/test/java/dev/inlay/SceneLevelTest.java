package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneLevelTest {
  private static final Level LEVEL =
      Level.builder(Grid.orthogonal(16, 16))
          .backgroundColor(Color.BLUE)
          .camera(Vec.of(30, 40), 2)
          .layer(
              ObjectLayer.builder("things")
                  .add(
                      LevelObject.builder()
                          .className("Player")
                          .name("player")
                          .position(5, 6)
                          .build())
                  .add(LevelObject.builder().className("Bat").name("bat").build())
                  .build())
          .build();

  private static Spawners tagging(String className, String tag) {
    return Spawners.create()
        .on(
            className,
            at -> {
              Actor actor = new Actor();
              actor.setPosition(at.position());
              actor.addTag(tag);
              return actor;
            });
  }

  private static final class Cave extends Scene {
    Cave() {
      add(LEVEL, tagging("Player", "game"), Vec.of(100, 0));
    }
  }

  @Test
  void aSceneTakesTheLevelsObjectsCameraAndBackground() {
    try (TestGame game = TestGame.of(Cave::new)) {
      assertThat(game.find(Actor.class).position()).isEqualTo(Vec.of(105, 6));
      assertThat(game.scene().camera().position()).isEqualTo(Vec.of(130, 40));
      assertThat(game.scene().camera().zoom()).isEqualTo(2);
      assertThat(game.screenshot().color(0, 0)).isEqualTo(Color.BLUE);
    }
  }

  @Test
  void clearingTheBackgroundGoesBackToTheLevels() {
    Scene cave = new Cave();
    cave.setBackground(Color.RED);
    assertThat(cave.background()).contains(Color.RED);
    cave.clearBackground();
    assertThat(cave.background()).contains(Color.BLUE);
  }

  @Test
  void anExtensionsSpawnersReachEvenALevelAddedInAConstructor() {
    EngineExtension bats =
        engine ->
            engine.on(
                Scene.Created.class,
                created ->
                    created
                        .scene()
                        .addSpawners(
                            tagging("Bat", "plugin").include(tagging("Player", "plugin"))));
    try (TestGame game = TestGame.of(Engine.builder().extension(bats).scene("cave", Cave::new))) {
      assertThat(game.find("player").tags()).containsExactly("game");
      assertThat(game.find("bat").tags()).containsExactly("plugin");
    }
  }

  @Test
  void aSpawnedScreenElementLiesAboveTheWorld() {
    try (TestGame game = TestGame.of(Scene::new)) {
      game.scene().add(LEVEL, Spawners.create().on("Bat", at -> new Label("Bats!", Vec.ZERO)));
      assertThat(game.find(Label.class).z()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onePlayerWalksFromLevelToLevel(boolean unload) {
    Actor player = new Actor();
    Actor sword = player.addChild(new Actor());
    class Room extends Scene {
      @Override
      protected void onInitialize() {
        add(LEVEL, Spawners.create().on("Player", at -> player));
      }
    }
    SceneOptions options = SceneOptions.DEFAULT.withUnload(unload);
    try (TestGame game =
        TestGame.of(Engine.builder().scene("one", Room::new, options).scene("two", Room::new))) {
      game.scene().goTo("two");
      assertThat(game.step().find(TileMap.class).children()).contains(player);
      assertThat(sword.scene()).isSameAs(game.scene());
    }
  }
}
