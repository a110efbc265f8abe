package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The data of a game's first scene, and of a scene that restarts. */
class SceneDataTest {
  private static final class Stage extends Scene {
    SceneSwitch entered;
    Optional<String> atPreload;

    @Override
    protected void onPreload(SceneSwitch change) {
      atPreload = change.findData(String.class);
    }

    @Override
    protected void onActivate(SceneSwitch change) {
      entered = change;
    }
  }

  @Test
  void theFirstSceneHasItsDataBeforeItLoads() {
    try (TestGame game = TestGame.of(Stage::new, "cave.tmx", 3)) {
      assertThat(stage(game).atPreload).contains("cave.tmx");
      assertThat(stage(game).entered.data(Integer.class)).isEqualTo(3);
    }
  }

  @Test
  void aGameThatRunsAtOnceGivesTheDataToTheSceneThatItStartsIn() {
    List<Optional<String>> seen = new ArrayList<>();
    Stage stage = new Stage();
    stage.on(
        Scene.Activated.class,
        activated -> {
          seen.add(stage.atPreload);
          stage.engine().stop();
        });

    Engine.builder()
        .output(Output.NONE)
        .scene("menu", Scene::new)
        .scene("stage", () -> stage)
        .firstScene("stage")
        .firstSceneData("cave.tmx")
        .run();

    assertThat(seen).containsExactly(Optional.of("cave.tmx"));
  }

  @Test
  void aRestartCarriesTheEntryDataAgainAndAgainUnlessAValueIsReplaced() {
    try (TestGame game = TestGame.of(Stage::new, "cave.tmx", 3)) {
      Stage first = stage(game);
      game.engine().restartScene().carry(2);
      game.step().engine().restartScene();
      game.step();

      assertThat(stage(game)).isNotSameAs(first);
      assertThat(stage(game).atPreload).contains("cave.tmx");
      assertThat(stage(game).entered.data(Integer.class)).isEqualTo(2);
    }
  }

  @Test
  void aRestartTakesTheDataOfTheLatestVisitInItsOrder() {
    try (TestGame game = TestGame.of(Stage::new, "cave.tmx")) {
      game.engine().goTo("main").carry(1).carry(2.5).carry(3);
      game.step().engine().restartScene();
      game.step();

      assertThat(stage(game).atPreload).isEmpty();
      assertThat(stage(game).entered.data(Number.class)).isEqualTo(3);
      assertThat(stage(game).entered.data(Double.class)).isEqualTo(2.5);
    }
  }

  @Test
  void theScenesOwnRestartStillCarriesNothing() {
    try (TestGame game = TestGame.of(Stage::new, "cave.tmx")) {
      game.scene().restart();

      assertThat(stage(game.step()).entered.findData(Object.class)).isEmpty();
    }
  }

  private static Stage stage(TestGame game) {
    return (Stage) game.scene();
  }
}
