package dev.inlay.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.ScreenElement;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Parallax;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.LevelObject;
import dev.inlay.level.ObjectLayer;
import dev.inlay.level.Tile;
import dev.inlay.level.Tileset;
import dev.inlay.testing.TestGame;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Picking and dragging while the camera, or parallax, moves things under the pointer. */
class MovingCameraTest {
  private final TestGame game =
      TestGame.of(Engine.builder().resolution(320, 180).scene("main", Scene::new));
  private final Scene scene = game.scene();
  private final Image square = Image.filled(20, 20, Color.RED);
  private int clicks;

  @AfterEach
  void stop() {
    game.close();
  }

  @Test
  void aHeldCardStaysUnderARestingPointerInEveryStepOfAScrollAndAZoom() {
    Actor card = draggable(new Actor(Vec.of(100, 50)));
    game.step().pointAt(Vec.of(100, 50)).hold(PointerButton.LEFT).step();
    scene.camera().setVelocity(Vec.of(100, -30));
    scene.camera().zoomTo(2, Duration.ofMillis(100), Easing.LINEAR);
    for (int i = 0; i < 10; i++) {
      game.step();
      assertThat(card.position().distanceTo(scene.input().pointer().worldPosition()))
          .isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void aScreenElementIsNotDraggedByTheCamera() {
    Actor button = draggable(new ScreenElement(Vec.of(100, 50)));
    List<Object> starts = new ArrayList<>();
    button.on(Pointer.DragStarted.class, starts::add);
    scene.camera().setVelocity(Vec.of(100, 0));
    game.step().pointAt(Vec.of(105, 55)).hold(PointerButton.LEFT).step(10);

    assertThat(starts).isEmpty();
    assertThat(button.position()).isEqualTo(Vec.of(100, 50));
  }

  @Test
  void aHandlerThatPansTheCameraIsNotToldToUndoIt() {
    Actor board = scene.add(new Actor(Vec.of(100, 50)));
    board.graphics().use(square);
    board.on(
        Pointer.Dragged.class,
        drag -> scene.camera().setPosition(scene.camera().position().minus(drag.delta())));
    game.step().pointAt(Vec.of(100, 50)).hold(PointerButton.LEFT).step();
    game.pointAt(Vec.of(110, 50)).step(3).pointAt(Vec.of(130, 50)).step(3);

    assertThat(scene.camera().position()).isEqualTo(Vec.of(130, 90));
  }

  @Test
  void aDraggedParallaxLayerMovesByWhatItsPictureLagsBehind() {
    Actor moon = draggable(new Actor(Vec.of(20, 40)));
    moon.graphics().use(Parallax.of(Sprite.of(square), 0.5, 1));
    game.step().pointAt(Vec.of(110, 50)).hold(PointerButton.LEFT).step();
    scene.camera().setPosition(200, 90);
    game.step();

    assertThat(moon.x()).isCloseTo(40, within(1e-9));
  }

  @Test
  void aParallaxLayerIsHitWhereItIsDrawnAndInEachCopy() {
    Actor moon = counted(scene.add(new Actor(Vec.of(100, 40))));
    Parallax layer = Parallax.of(Sprite.of(square), 0.5, 1);
    moon.graphics().use(layer);

    // The camera is at x = 160, so the layer lies 80 px right of the actor.
    game.step().click(Vec.of(110, 50));
    assertThat(clicks).isZero();
    game.click(Vec.of(190, 50));
    assertThat(clicks).isEqualTo(1);
    moon.graphics().use(layer.withRepeatX(true));
    game.click(Vec.of(10, 50)).click(Vec.of(10, 70));
    assertThat(clicks).isEqualTo(2);
  }

  @Test
  void anObjectOnAParallaxLayerIsHitWhereItIsDrawnAlsoByItsHitArea() {
    Tile tile = Tileset.sheet(square, 20, 20).build().tile(0);
    scene.add(
        Level.builder(Grid.orthogonal(16, 16))
            .layer(
                ObjectLayer.builder("sky")
                    .parallax(Vec.of(0.5, 1))
                    .add(LevelObject.builder().name("moon").tile(tile).position(100, 40).build())
                    .build())
            .build());
    Entity moon = counted(game.step().find("moon"));

    game.click(Vec.of(110, 50));
    assertThat(clicks).isZero();
    game.click(Vec.of(198, 50));
    assertThat(clicks).isEqualTo(1);
    moon.addComponent(new HitArea(Rect.centered(Vec.ZERO, 4, 4)));
    game.click(Vec.of(198, 50)).click(Vec.of(190, 50));
    assertThat(clicks).isEqualTo(2);
  }

  private <E extends Entity> E counted(E entity) {
    entity.on(Pointer.Clicked.class, click -> clicks++);
    return entity;
  }

  private Actor draggable(Actor actor) {
    scene.add(actor).graphics().use(square);
    actor.on(Pointer.Dragged.class, drag -> actor.setPosition(actor.position().plus(drag.delta())));
    return actor;
  }
}
