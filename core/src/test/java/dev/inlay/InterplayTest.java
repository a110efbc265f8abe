package dev.inlay;

import static dev.inlay.graphics.Pictures.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Canvas;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import dev.inlay.physics.CollisionStart;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import dev.inlay.time.TestClock;
import dev.inlay.transition.Transition;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The places where the engine's parts meet, as a game comes upon them. */
class InterplayTest {
  private static final Rect BOX = new Rect(-5, -5, 10, 10);

  private final List<String> log = new ArrayList<>();

  private static EngineBuilder levels() {
    SceneOptions unloaded = SceneOptions.DEFAULT.withUnload(true);
    return Engine.builder()
        .resolution(40, 20)
        .scene("one", Scene::new, unloaded)
        .scene("two", Scene::new, unloaded)
        .scene("over", Scene::new);
  }

  @Test
  void aPlayerWhoLeavesWithItsSceneDoesNotEndTheGameAndKeepsItsChildren() {
    try (TestGame game = TestGame.of(levels())) {
      Scene one = game.scene();
      Actor player = one.add(new Actor());
      Actor sword = player.addChild(new Actor());
      player.on(Entity.Removed.class, removed -> one.goTo("over"));
      game.step().scene().goTo("two");
      game.step(3).scene().add(player);
      assertThat(game.scene().name()).isEqualTo("two");
      assertThat(sword.isAlive()).isTrue();
    }
  }

  @Test
  void whatIsSpawnedAsASceneUnloadsNeverStartsAndListensToNothing() {
    try (TestGame game = TestGame.of(levels())) {
      Scene one = game.scene();
      Actor barrel = one.add(new Actor());
      barrel.on(
          Entity.Removed.class,
          removed -> {
            one.add(barrel);
            Actor blast = one.add(new Actor());
            blast.on(Entity.Initialized.class, started -> log.add("started"));
            blast.listen(game.engine(), String.class, log::add);
          });
      game.step().scene().goTo("two");
      game.step().engine().emit("heard");
      assertThat(log).isEmpty();
      assertThat(one.world().size()).isZero();
    }
  }

  @Test
  void aLongFrameTakesNoStepAfterTheSceneHasAskedToLeave() {
    try (TestGame game = TestGame.of(levels())) {
      game.scene().on(Scene.PostUpdate.class, step -> log.add(game.engine().goTo("two").to()));
      ((TestClock) game.engine().clock()).step(Duration.ofMillis(100));
      assertThat(log).hasSize(1);
    }
  }

  @Test
  void aBulletFromATimerHearsItsFirstCollision() {
    class Bullet extends Actor {
      Bullet() {
        super(Vec.ZERO, BOX, Color.RED);
      }

      @Override
      protected void onInitialize() {
        on(CollisionStart.class, hit -> log.add("hit"));
      }
    }
    try (TestGame game = TestGame.of(Scene::new)) {
      Actor gun = game.scene().add(new Actor(Vec.ZERO, BOX, Color.BLUE));
      gun.on(CollisionStart.class, hit -> log.add("gun"));
      gun.after(Duration.ZERO, () -> gun.scene().add(new Bullet()));
      game.step(3);
      assertThat(log).containsExactlyInAnyOrder("gun", "hit");
    }
  }

  @Test
  void anActorsTimersStopTheMomentItDies() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Actor bomb = game.scene().add(new Actor());
      bomb.every(
          Duration.ofMillis(2),
          () -> {
            log.add("bang");
            bomb.kill();
          });
      bomb.after(Duration.ofMillis(9), () -> log.add("late"));
      game.step();
      assertThat(log).containsExactly("bang");
    }
  }

  @Test
  void aQueueMayBeClearedFromAParallelBranchOrAsAnActionStarts() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Actor one = game.scene().add(new Actor());
      Actor two = game.scene().add(new Actor());
      one.actions()
          .parallel(
              stop -> stop.call(() -> one.actions().clear().call(() -> log.add("one"))),
              walk -> walk.moveBy(Vec.of(60, 0), 60));
      two.actions()
          .then(
              entity -> {
                two.actions().clear().call(() -> log.add("two"));
                return dt -> true;
              });
      game.step(3);
      assertThat(log).containsExactly("one", "two");
      assertThat(one.x()).isZero();
    }
  }

  @Test
  void theCameraStaysWhereItsTargetDiedAndDoesNotDriftInAPause() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Scene scene = game.scene();
      Actor rider = scene.add(new Actor(Vec.of(900, 0))).addChild(new Actor(Vec.of(1, 2)));
      scene.camera().follow(rider);
      game.step();
      rider.kill();
      game.step(2);
      scene.camera().setVelocity(Vec.of(60, 0));
      scene.setPaused(true);
      game.step(2);
      assertThat(scene.camera().position()).isEqualTo(Vec.of(901, 2));
    }
  }

  @Test
  void theButtonsOfAHiddenMenuTakeNoClicks() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Actor menu = game.scene().add(new ScreenElement());
      Actor button = menu.addChild(new Actor(Vec.of(20, 20), BOX, Color.RED));
      button.on(Pointer.Clicked.class, click -> log.add("click"));
      game.step().click(button);
      menu.graphics().setVisible(false);
      game.click(button);
      assertThat(log).hasSize(1);
    }
  }

  @Test
  void aCheckedExceptionClosesTheEngineAndEverySceneUnloadsThoughOneFails() {
    IOException failure = new IOException("The disk is full.");
    EngineBuilder builder =
        Engine.builder().scene("kept", () -> new LoggingScene(log)).scene("bad", Scene::new);
    try (TestGame game = TestGame.of(builder)) {
      game.engine().goTo("bad");
      Scene bad = game.step().scene();
      bad.on(
          Scene.Unloaded.class,
          unloaded -> {
            throw new IllegalStateException("So is the other.");
          });
      bad.after(Duration.ZERO, () -> throwAsKotlinWould(failure));
      assertThatThrownBy(game::step).isSameAs(failure);
      assertThat(failure.getSuppressed()).hasSize(1);
      assertThat(log).endsWith("kept unload");
      assertThat(game.engine().isRunning()).isFalse();
    }
  }

  @Test
  void freeingAPictureBetweenFramesLeavesAnotherEnginesAlone() {
    try (TestGame first = TestGame.of(levels(), Output.OFFSCREEN);
        TestGame second = TestGame.of(levels(), Output.OFFSCREEN)) {
      Resource<Image> red = first.scene().load(context -> Image.filled(8, 8, Color.RED));
      first.step().scene().add(new Actor()).graphics().use(red.get());
      second.scene().add(new Actor()).graphics().use(Image.filled(8, 8, Color.GREEN));
      first.step();
      second.step();
      first.scene().loader().remove(red);
      assertNear(second.screenshot().color(1, 1), Color.GREEN);
      first.scene().after(Duration.ZERO, second::step);
      assertNear(first.step().screenshot().color(1, 1), Color.RED);
    }
  }

  @Test
  void theOldPictureHoldsWhatTheEngineDrewBeneathAndFillsAResizedWindow() {
    try (TestGame game = TestGame.of(levels().displayMode(DisplayMode.FILL), Output.OFFSCREEN)) {
      Engine engine = game.engine();
      engine.on(
          PreDraw.class,
          before ->
              before
                  .draw()
                  .fillRect(
                      0, 0, 99, 99, engine.scene().name().equals("one") ? Color.RED : Color.BLUE));
      engine.goTo("two").in(Transition.crossFade(Duration.ofHours(1)));
      game.step().engine().screen().setWindowSize(80, 60);
      assertNear(game.step().screenshot().color(75, 55), Color.RED);
    }
  }

  @Test
  void whatMovesWhileTheEngineIsPausedIsDrawnWhereItIs() {
    try (TestGame game = TestGame.of(levels())) {
      Actor cursor = game.scene().add(new Actor());
      cursor.on(PreDraw.class, before -> log.add("" + Math.round(before.draw().visibleArea().x())));
      game.step().engine().setPaused(true);
      cursor.setPosition(30, 0);
      game.step();
      assertThat(log).containsExactly("0", "-30");
    }
  }

  @Test
  void picturesMadeInCodeGoWithTheirSceneWithoutWaitingForTheCollector() {
    List<Graphic> reachable = new ArrayList<>();
    Canvas shared = Canvas.of(4, 4, draw -> log.add("painted"));
    class Painted extends Scene {
      Painted() {
        Canvas own = Canvas.of(4, 4, draw -> draw.fillRect(0, 0, 4, 4, Color.RED));
        for (Graphic graphic : List.of(own, shared, Sprite.of(Image.filled(4, 4, Color.RED)))) {
          reachable.add(graphic);
          add(new Actor()).graphics().use(graphic);
        }
      }
    }
    try (TestGame game = TestGame.of(Painted::new)) {
      int textures = game.step().engine().stats().textures();
      for (int i = 0; i < 5; i++) {
        game.scene().restart();
        game.step(2);
      }
      assertThat(game.engine().stats().textures()).isEqualTo(textures).isPositive();
      assertThat(reachable).hasSize(18);
      assertThat(log).containsExactly("painted");
    }
  }

  @Test
  void theKeyThatEndsAPauseDoesNotStartTheNext() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Engine engine = game.engine();
      Input input = game.scene().input();
      input.bind("pause", Key.P);
      input.on(Key.Pressed.class, pressed -> engine.setPaused(false));
      game.scene().on(Scene.PreUpdate.class, step -> engine.setPaused(input.wasPressed("pause")));
      assertThat(game.press(Key.P).step().engine().isPaused()).isTrue();
      assertThat(game.press(Key.P).step().engine().isPaused()).isFalse();
    }
  }

  @Test
  void aScreenshotIsRefusedAlsoWhileTheOldPictureIsDrawn() {
    try (TestGame game = TestGame.of(levels())) {
      game.scene().once(PreDraw.class, before -> game.screenshot());
      game.scene().goTo("two").in(Transition.crossFade(Duration.ofSeconds(1)));
      assertThatThrownBy(game::step).hasMessageContaining("while a frame is drawn");
    }
  }

  @SuppressWarnings("unchecked") // The cast is the point: it hides a checked exception.
  private static <T extends Throwable> void throwAsKotlinWould(Throwable failure) throws T {
    throw (T) failure;
  }
}
