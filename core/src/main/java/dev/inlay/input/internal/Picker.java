package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.scene.HitTest;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.input.HitArea;
import dev.inlay.physics.Body;
import java.util.List;

/** Finds the entities of one world that lie under a pointer. */
final class Picker {
  private final World world;
  private final RenderWorld drawn;
  private final HitTest worldTest;
  private final HitTest screenTest;

  Picker(World world) {
    this.world = world;
    drawn = RenderWorld.install(world);
    worldTest = new HitTest(drawn);
    screenTest = new HitTest(drawn);
  }

  /** Fills an empty list with those that listen for any of these events, the front one first. */
  void pick(Vec onScreen, PointerView view, List<Class<?>> events, List<Entity> hits) {
    WorldControl.of(world).collectListeners(events, hits);
    if (hits.isEmpty()) {
      return;
    }
    // What lies behind the bars cannot be seen, and so cannot be hit.
    Screen screen = world.findService(Screen.class).orElse(null);
    if (screen != null && !screen.visibleArea().contains(onScreen)) {
      hits.clear();
      return;
    }
    Vec inWorld = view.toWorld(onScreen);
    boolean inView = view.covers(onScreen);
    aim(onScreen, view);
    hits.removeIf(
        entity ->
            entity.transform().isScreenSpace()
                ? !isHit(entity, screenTest, onScreen)
                : !(inView && view.shows(entity) && isHit(entity, worldTest, inWorld)));
    hits.sort((first, second) -> drawn.compareDrawOrder(second, first));
  }

  /** The position at which an entity would be drawn right under the pointer. */
  Vec positionUnder(Vec onScreen, PointerView view, Entity entity) {
    if (entity.transform().isScreenSpace()) {
      return onScreen;
    }
    aim(onScreen, view);
    Vec inWorld = view.toWorld(onScreen);
    return drawn.holds(entity) ? inWorld.minus(worldTest.parallaxShift(entity)) : inWorld;
  }

  private void aim(Vec onScreen, PointerView view) {
    Screen screen = world.findService(Screen.class).orElse(null);
    screenTest.aim(onScreen, Affine.IDENTITY, screen == null ? view.area() : screen.visibleArea());
    worldTest.aim(view.toWorld(onScreen), view.transform(), view.area());
  }

  private static boolean isHit(Entity entity, HitTest test, Vec point) {
    if (test.isHidden(entity)) {
      return false;
    }
    if (entity.hasComponent(HitArea.class)) {
      return test.hitsShape(entity, entity.component(HitArea.class).shape());
    }
    return test.hitsGraphic(entity)
        || (entity.hasComponent(Body.class)
            && entity.component(Body.class).contains(point.minus(test.parallaxShift(entity))));
  }
}
