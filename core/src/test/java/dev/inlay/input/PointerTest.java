package dev.inlay.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Circle;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.physics.Collider;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PointerTest {
  private final TestGame game =
      TestGame.of(
          Engine.builder()
              .resolution(200, 100)
              .scene("main", Scene::new)
              .scene("other", Scene::new));
  private final Scene scene = game.scene();
  private final Input input = scene.input();
  private final InputInjector player = game.inject();
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void close() {
    game.close();
  }

  private Actor square(String name, double x, double y, Class<? extends Pointer.Event> logged) {
    Actor actor = scene.add(new Actor(Vec.of(x, y)));
    actor.graphics().use(ShapeGraphic.rectangle(20, 20));
    actor.on(logged, event -> log.add((name + " " + event.getClass().getSimpleName()).strip()));
    return actor;
  }

  @Test
  void thePointerHasAScreenAndAWorldPosition() {
    scene.camera().setPosition(Vec.of(1000, 500));
    scene.camera().setZoom(2);
    game.pointAt(Vec.of(120, 40));
    assertThat(input.pointer().screenPosition()).isEqualTo(Vec.of(120, 40));
    assertThat(input.pointer().worldPosition()).isEqualTo(Vec.of(1010, 495));
  }

  @Test
  void aCroppedScreenStartsOverTheMiddleOfTheResolution() {
    game.engine().screen().setDisplayMode(DisplayMode.FIT_AND_ZOOM);
    game.engine().screen().setWindowSize(300, 300);
    game.pointAt(Vec.ZERO);
    assertThat(input.pointer().worldPosition()).isEqualTo(Vec.of(50, 0));
  }

  @Test
  void anActorHearsEnterPressClickAndLeave() {
    square("", 50, 50, Pointer.Event.class);
    game.click(Vec.of(55, 55)).pointAt(Vec.of(61, 55));
    assertThat(log).containsExactly("Entered", "Moved", "Down", "Up", "Clicked", "Left");
  }

  @Test
  void eventsGoFrontToBackAndThenToTheSceneAndTheEngine() {
    square("high", 50, 50, Pointer.Down.class).transform().setZ(5);
    square("first", 50, 50, Pointer.Down.class);
    square("second", 50, 50, Pointer.Down.class);
    square("aside", 90, 50, Pointer.Down.class);
    ScreenElement hud = scene.add(new ScreenElement(Vec.of(45, 45)));
    hud.graphics().use(ShapeGraphic.rectangle(10, 10));
    hud.on(Pointer.Down.class, down -> log.add("hud"));
    game.engine().input().on(Pointer.Down.class, down -> log.add("engine"));
    input.on(Pointer.Down.class, down -> log.add("scene"));
    game.click(Vec.of(50, 50));
    assertThat(log)
        .containsExactly("hud", "high Down", "second Down", "first Down", "scene", "engine");
  }

  @Test
  void aConsumedPressReachesNothingBehindNotEvenAnAction() {
    square("back", 50, 50, Pointer.Clicked.class);
    square("front", 50, 50, Pointer.Clicked.class).on(Pointer.Down.class, Pointer.Down::consume);
    input.bind("shoot", PointerButton.LEFT);
    input.onPressed("shoot", () -> log.add("shoot"));
    game.click(Vec.of(50, 50)).click(Vec.of(150, 50));
    assertThat(log).containsExactly("front Clicked", "shoot");
  }

  @Test
  void anActorIsHitByItsTurnedGraphicItsColliderOrItsHitArea() {
    square("turned", 50, 50, Pointer.Down.class).transform().setRotation(Math.PI / 4);
    Actor unseen = square("collider", 100, 50, Pointer.Down.class);
    unseen.graphics().clear();
    unseen.body().setCollider(Collider.circle(5));
    square("area", 150, 50, Pointer.Down.class)
        .addComponent(new HitArea(new Circle(Vec.of(30, 0), 2)));
    game.step().click(Vec.of(59, 59)).click(Vec.of(104, 54)).click(Vec.of(150, 50));
    assertThat(log).isEmpty();
    game.click(Vec.of(63, 50)).click(Vec.of(104, 50)).click(Vec.of(181, 50));
    assertThat(log).containsExactly("turned Down", "collider Down", "area Down");
  }

  @Test
  void whatLiesBehindTheBarsIsNotHit() {
    square("edge", 0, 50, Pointer.Down.class);
    game.click(Vec.of(-5, 50)).click(Vec.of(5, 50));
    assertThat(log).containsExactly("edge Down");
  }

  @Test
  void anActorThatMovesUnderARestingPointerIsEnteredAndLeft() {
    square("", 20, 50, Pointer.Event.class).body().setVelocity(60, 0);
    game.pointAt(Vec.of(50, 50)).step(60);
    assertThat(log).containsExactly("Entered", "Left");
  }

  @Test
  void aDragFollowsThePointerInWorldPixelsEvenWhenItOutrunsTheActor() {
    scene.camera().setZoom(2);
    Actor piece = square("", 100, 50, Pointer.DragEnded.class);
    piece.on(Pointer.DragStarted.class, started -> log.add("from " + started.worldPosition()));
    piece.on(Pointer.Dragged.class, drag -> piece.setPosition(piece.position().plus(drag.delta())));
    game.pointAt(Vec.of(100, 50))
        .hold(PointerButton.LEFT)
        .pointAt(Vec.of(160, 50))
        .pointAt(Vec.of(160, 70));
    game.release(PointerButton.LEFT).pointAt(Vec.of(165, 70));
    assertThat(piece.position()).isEqualTo(Vec.of(130, 60));
    assertThat(log).containsExactly("from " + Vec.of(100, 50), "DragEnded");
  }

  @Test
  void losingFocusOrLeavingTheSceneCancelsAPress() {
    square("", 50, 50, Pointer.Cancelled.class)
        .on(Pointer.Clicked.class, click -> log.add("Clicked"));
    game.pointAt(Vec.of(50, 50)).hold(PointerButton.LEFT);
    player.setFocused(false);
    game.release(PointerButton.LEFT).hold(PointerButton.LEFT);
    game.engine().goTo("other");
    game.step(2).release(PointerButton.LEFT).click(Vec.of(50, 50));
    assertThat(log).containsExactly("Cancelled", "Cancelled");
  }

  @Test
  void anActorThatIsKilledByOneInFrontHearsNothing() {
    Actor back = square("back", 50, 50, Pointer.Down.class);
    square("front", 50, 50, Pointer.Down.class).on(Pointer.Down.class, down -> back.kill());
    game.click(Vec.of(50, 50));
    assertThat(log).containsExactly("front Down");
  }

  @Test
  void anActorKilledInMidDragHearsEverythingEndWhileItCanStillReachItsScene() {
    Actor card = square("", 50, 50, Pointer.Event.class);
    card.on(Pointer.Left.class, left -> log.add(card.scene().name()));
    game.pointAt(Vec.of(50, 50)).hold(PointerButton.LEFT).pointAt(Vec.of(52, 50));
    log.clear();
    scene.after(Duration.ZERO, card::kill);
    game.step().pointAt(Vec.of(54, 50)).release(PointerButton.LEFT).step();
    assertThat(log).containsExactly("DragEnded", "Cancelled", "Left", "main");
  }

  @Test
  void anActorThatKillsItselfOnAPressHearsThePressEndOnce() {
    Actor coin = square("", 50, 50, Pointer.Event.class);
    coin.on(Pointer.Down.class, down -> coin.kill());
    game.pointAt(Vec.of(50, 50));
    player.tap(PointerButton.LEFT);
    game.step(2);
    assertThat(log).containsExactly("Entered", "Moved", "Down", "Cancelled", "Left");
  }

  @Test
  void aChildHearsThePointerLeaveWhenItsParentIsKilledInAPausedGame() {
    Actor menu = scene.add(new Actor());
    menu.addChild(square("", 50, 50, Pointer.Left.class));
    game.pointAt(Vec.of(50, 50)).engine().setPaused(true);
    menu.kill();
    game.step();
    assertThat(log).containsExactly("Left");
  }

  @Test
  void anActorKilledBeforeAPressReachesItHearsNoEndOfThatPress() {
    Actor back = square("back", 50, 50, Pointer.Cancelled.class);
    square("front", 50, 50, Pointer.Down.class).on(Pointer.Down.class, down -> back.kill());
    game.click(Vec.of(50, 50));
    assertThat(log).containsExactly("front Down");
  }

  @Test
  void aDragGoesOnWhenItsHandlerTakesTheActorFromItsParent() {
    Actor hand = scene.add(new Actor());
    Actor card = hand.addChild(square("", 50, 50, Pointer.Event.class));
    card.on(
        Pointer.DragStarted.class,
        started -> {
          hand.removeChild(card);
          scene.add(card);
        });
    game.pointAt(Vec.of(50, 50)).hold(PointerButton.LEFT);
    log.clear();
    game.pointAt(Vec.of(52, 50)).step().release(PointerButton.LEFT);
    assertThat(log)
        .containsExactly("Moved", "DragStarted", "Dragged", "DragEnded", "Up", "Clicked");
  }

  @Test
  void aButtonAndAStickFeedTheKeysActionsFromTwoPointersAtOnce() {
    game.engine().input().bind("jump", Key.SPACE);
    input.bind("shoot", PointerButton.LEFT);
    scene.add(new OnScreenStick(Vec.of(30, 70), 20, "left", "right", "up", "down"));
    scene.add(new OnScreenButton(Vec.of(170, 70), 10, "jump"));
    scene.camera().setPosition(Vec.of(999, 999));
    game.step().pointAt(Vec.of(40, 70)).hold(PointerButton.LEFT);
    assertThat(input.direction("left", "right", "up", "down")).isEqualTo(Vec.of(0.5, 0));
    player.movePointer(1, Vec.of(175, 70));
    player.holdPointer(1, PointerButton.LEFT);
    game.pointAt(Vec.of(30, -30));
    assertThat(input.direction("left", "right", "up", "down")).isEqualTo(Vec.UP);
    assertThat(input.actions()).filteredOn(input::isHeld).containsExactly("jump", "up");
    player.movePointer(1, Vec.of(100, 10));
    player.releasePointer(1, PointerButton.LEFT);
    game.release(PointerButton.LEFT);
    assertThat(input.actions()).filteredOn(input::isHeld).isEmpty();
  }

  @Test
  void aButtonLetsGoWhenItIsRemovedAndRestsWhileItIsInvisible() {
    OnScreenButton button = scene.add(new OnScreenButton(Vec.of(170, 70), 10, "jump"));
    button.component(Graphics.class).setVisible(false);
    game.step().pointAt(Vec.of(170, 70)).hold(PointerButton.LEFT);
    assertThat(input.isHeld("jump")).isFalse();
    button.component(Graphics.class).setVisible(true);
    game.release(PointerButton.LEFT).hold(PointerButton.LEFT);
    assertThat(input.isHeld("jump")).isTrue();
    button.kill();
    game.step();
    assertThat(input.isHeld("jump")).isFalse();
  }
}
