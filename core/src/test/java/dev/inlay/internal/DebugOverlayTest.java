package dev.inlay.internal;

import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.Joint;
import dev.inlay.physics.Solver;
import dev.inlay.testing.TestGame;
import org.junit.jupiter.api.Test;

class DebugOverlayTest {
  private final EngineBuilder builder =
      Engine.builder().resolution(320, 180).windowSize(320, 180).scene("empty", Scene::new);

  @Test
  void itsKeyShowsAndHidesItEvenWhileTheGameIsPaused() {
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      Image plain = game.screenshot();
      game.engine().setPaused(true);

      assertThat(count(game.press(Key.F3).screenshot(), Color.WHITE::equals)).isPositive();
      assertThat(game.press(Key.F3).screenshot()).isEqualTo(plain);
    }
  }

  @Test
  void theKeyCanBeChangedOrTakenAway() {
    try (TestGame game = TestGame.of(builder.debugKey(Key.F9))) {
      assertThat(game.press(Key.F3).engine().isDebugOverlayShown()).isFalse();
      assertThat(game.press(Key.F9).engine().isDebugOverlayShown()).isTrue();
    }
    try (TestGame game = TestGame.of(builder.noDebugKey())) {
      assertThat(game.press(Key.F3).press(Key.F9).engine().isDebugOverlayShown()).isFalse();
    }
  }

  @Test
  void theFiguresAreMeansOverHalfASecond() {
    DebugOverlay overlay = new DebugOverlay();
    for (int frame = 0; frame < 25; frame++) {
      overlay.count(20_000_000, frame == 7 ? 27_000_000 : 2_000_000);
    }

    assertThat(overlay.figures(new Renderer.Stats(4, 0, 11, 0, 0), 30))
        .isEqualTo("50 fps\n3.0 ms, worst 27.0\nDraw calls: 4\nEntities: 30, drawn 11");
  }

  @Test
  void itCountsTheGamesDrawCallsAndEntitiesButNotItsOwn() {
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      addBox(game, Vec.of(200, 100));
      addBox(game, Vec.of(9000, 100));
      game.engine().setDebugOverlayShown(true);
      Image shown = game.step(2).screenshot();

      game.engine().setDebugOverlayShown(false);
      game.scene()
          .add(new ScreenElement(Vec.of(3, 25)))
          .graphics()
          .use(Text.of("Draw calls: 1\nEntities: 2, drawn 1", TextStyle.of(Font.pixel())));

      assertThat(shown.crop(0, 27, 120, 22)).isEqualTo(game.screenshot().crop(0, 27, 120, 22));
    }
  }

  @Test
  void boundsAndCollidersAreOutlinedThroughTheCameraInThinLines() {
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      addBox(game, Vec.of(1000, 0)).body().setCollider(Collider.box(10, 10));
      game.scene().add(new Actor(Vec.of(1040, 0), Collider.circle(10).asSensor()));
      game.scene().add(new Actor(Vec.of(960, 20), Collider.box(20, 4).asOneWay()));
      game.scene()
          .add(new ScreenElement(Vec.of(280, 10)))
          .graphics()
          .use(Image.filled(20, 20, Color.RED));
      game.scene().camera().setPosition(1000, 0);
      game.scene().camera().setZoom(2);

      Image picture = game.press(Key.F3).screenshot();

      assertThat(picture.color(160 - 20, 90)).isEqualTo(DebugOverlay.BOUNDS);
      assertThat(picture.color(160 - 19, 90)).isEqualTo(Color.RED);
      assertThat(picture.color(160 - 10, 90)).isEqualTo(DebugOverlay.SOLID);
      assertThat(picture.color(80, 90 + 40 - 4)).isEqualTo(DebugOverlay.ONE_WAY);
      assertThat(picture.color(280, 20)).isEqualTo(DebugOverlay.BOUNDS);
      assertThat(count(picture.crop(218, 68, 44, 44), c -> c.red() > 128 && c.green() > 128))
          .isBetween(100, 150);
    }
  }

  @Test
  void aJointShowsAsItsAnchorsAndALineUntilItIsRemoved() {
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      game.scene().physics().setSolver(Solver.REALISTIC);
      Actor hook = game.scene().add(new Actor(Vec.of(1000, 0)));
      Actor lamp = game.scene().add(new Actor(Vec.of(1040, 0), Collider.circle(5)));
      lamp.body().setType(BodyType.ACTIVE);
      Joint rope = game.scene().physics().joints().rope(hook.body(), lamp.body());
      game.scene().camera().setPosition(1000, 0);
      game.scene().camera().setZoom(2);

      Image picture = game.press(Key.F3).screenshot();

      assertThat(picture.color(160, 92)).isEqualTo(DebugOverlay.JOINT);
      assertThat(picture.color(200, 90)).isEqualTo(DebugOverlay.JOINT);
      assertThat(picture.color(200, 92)).isNotEqualTo(DebugOverlay.JOINT);
      assertThat(picture.color(240, 92)).isEqualTo(DebugOverlay.JOINT);
      rope.remove();
      assertThat(count(game.step().screenshot(), DebugOverlay.JOINT::equals)).isZero();
    }
  }

  private static Actor addBox(TestGame game, Vec position) {
    Actor box = game.scene().add(new Actor(position));
    box.graphics().use(Sprite.of(Image.filled(20, 20, Color.RED)));
    return box;
  }
}
