package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.input.HitArea;
import dev.inlay.input.Pointer;
import dev.inlay.physics.Body;
import java.util.List;

/** Finds the entities of one world that lie under a pointer. */
final class Picker {
  private final World world;

  Picker(World world) {
    this.world = world;
  }

  /** Fills an empty list with those that listen for any of these events, the front one first. */
  void pick(Pointer pointer, List<Class<?>> events, List<Entity> hits) {
    WorldControl.of(world).collectListeners(events, hits);
    if (hits.isEmpty()) {
      return;
    }
    RenderWorld stage = RenderWorld.install(world);
    Vec onScreen = pointer.screenPosition();
    Vec inWorld = pointer.worldPosition();
    // What lies behind the bars cannot be seen, and so cannot be hit.
    Screen screen = world.findService(Screen.class).orElse(null);
    boolean shown = screen == null || screen.visibleArea().contains(onScreen);
    hits.removeIf(entity -> !shown || isHidden(entity) || !isHit(stage, entity, onScreen, inWorld));
    hits.sort((first, second) -> stage.compareDrawOrder(second, first));
  }

  private static boolean isHidden(Entity entity) {
    return (entity.hasComponent(Graphics.class) && !entity.component(Graphics.class).isVisible())
        || (entity.transform().hasParent() && isHidden(entity.parent().orElseThrow()));
  }

  private static boolean isHit(RenderWorld stage, Entity entity, Vec onScreen, Vec inWorld) {
    Vec point = entity.transform().isScreenSpace() ? onScreen : inWorld;
    if (entity.hasComponent(HitArea.class)) {
      Affine toWorld = entity.transform().toWorld();
      return toWorld.determinant() != 0
          && entity.component(HitArea.class).shape().contains(toWorld.inverse().apply(point));
    }
    return stage.hits(entity, onScreen.x(), onScreen.y(), inWorld.x(), inWorld.y())
        || (entity.hasComponent(Body.class) && entity.component(Body.class).contains(point));
  }
}
