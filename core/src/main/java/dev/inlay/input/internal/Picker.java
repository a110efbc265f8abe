package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.scene.HitTest;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.input.HitArea;
import dev.inlay.input.Pointer;
import dev.inlay.physics.Body;
import java.util.List;

/** Finds the entities of one world that lie under a pointer. */
final class Picker {
  private final World world;

  private final RenderWorld drawn;
  private final HitTest test;

  Picker(World world) {
    this.world = world;
    drawn = RenderWorld.install(world);
    test = new HitTest(drawn);
  }

  /** Fills an empty list with those that listen for any of these events, the front one first. */
  void pick(Pointer pointer, List<Class<?>> events, List<Entity> hits) {
    WorldControl.of(world).collectListeners(events, hits);
    if (hits.isEmpty()) {
      return;
    }

    Vec onScreen = pointer.screenPosition();
    Vec inWorld = pointer.worldPosition();
    // What lies behind the bars cannot be seen, and so cannot be hit.
    Screen screen = world.findService(Screen.class).orElse(null);
    boolean shown = screen == null || screen.visibleArea().contains(onScreen);
    hits.removeIf(entity -> !shown || !isHit(entity, onScreen, inWorld));
    hits.sort((first, second) -> drawn.compareDrawOrder(second, first));
  }

  private boolean isHit(Entity entity, Vec onScreen, Vec inWorld) {
    Vec point = entity.transform().isScreenSpace() ? onScreen : inWorld;
    test.aim(point, Affine.IDENTITY, new Rect(0, 0, 1, 1));
    if (test.isHidden(entity)) {
      return false;
    }
    if (entity.hasComponent(HitArea.class)) {
      return test.hitsShape(entity, entity.component(HitArea.class).shape());
    }
    return test.hitsGraphic(entity)
        || (entity.hasComponent(Body.class) && entity.component(Body.class).contains(point));
  }
}
