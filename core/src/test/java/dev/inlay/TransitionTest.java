package dev.inlay;

import static dev.inlay.graphics.Pictures.assertNear;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.testing.TestGame;
import dev.inlay.time.Easing;
import dev.inlay.transition.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionTest {
  private static Scene filled(Color color) {
    Scene scene = new Scene();
    scene.setBackground(color);
    return scene;
  }

  private static TestGame redThenBlue(SceneOptions first) {
    return TestGame.of(
        Engine.builder()
            .resolution(40, 40)
            .scene("red", () -> filled(Color.RED), first)
            .scene("blue", () -> filled(Color.BLUE)),
        Output.OFFSCREEN);
  }

  @Test
  void aFadeCoversTheOldSceneAndUncoversTheNew() {
    try (TestGame game = redThenBlue(SceneOptions.DEFAULT)) {
      Transition fade = Transition.fade(Color.WHITE, ofSeconds(1));
      game.engine().goTo("blue").out(fade).in(fade.withEasing(Easing.IN_QUAD));
      assertNear(game.step(15).screenshot().color(5, 5), Color.rgb(255, 64, 64));
      assertNear(game.step(45).screenshot().color(5, 5), Color.WHITE);
      assertNear(game.step(30).screenshot().color(5, 5), Color.rgb(191, 191, 255));
      assertNear(game.step(30).screenshot().color(5, 5), Color.BLUE);
      assertThat(game.engine().isSwitching()).isFalse();
    }
  }

  @Test
  void aCrossFadeBlendsFromACaptureThatIsFreedAfterwards() {
    try (TestGame game = redThenBlue(SceneOptions.DEFAULT.withUnload(true))) {
      int textures = game.step().engine().stats().textures();
      game.engine().goTo("blue").in(Transition.crossFade(ofSeconds(1)));
      assertNear(game.step().screenshot().color(5, 5), Color.RED);
      assertNear(game.step(15).screenshot().color(5, 5), Color.rgb(191, 0, 64));
      assertThat(game.step(60).engine().stats().textures()).isEqualTo(textures);
    }
  }

  @ParameterizedTest
  @CsvSource({"-1,0,29,20", "1,0,10,20", "0,-1,20,29", "0,1,20,10"})
  void aSlidePushesTheOldPictureAway(int dx, int dy, int lastOldX, int lastOldY) {
    try (TestGame game = redThenBlue(SceneOptions.DEFAULT)) {
      game.engine().goTo("blue").in(Transition.slide(Vec.of(dx, dy), ofSeconds(1)));
      Image quarter = game.step(16).screenshot();
      assertNear(quarter.color(lastOldX, lastOldY), Color.RED);
      assertNear(quarter.color(lastOldX - dx, lastOldY - dy), Color.BLUE);
    }
  }

  @Test
  void theFirstSceneCanFadeInEvenWhileTheGameIsPaused() {
    SceneOptions options = SceneOptions.DEFAULT.withIn(Transition.fade(ofSeconds(1)));
    try (TestGame game = redThenBlue(options)) {
      game.engine().setPaused(true);
      assertNear(game.screenshot().color(5, 5), Color.BLACK);
      assertNear(game.step(30).screenshot().color(5, 5), Color.rgb(128, 0, 0));
    }
  }
}
