package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Screen;
import dev.inlay.input.HitArea;
import dev.inlay.input.Pointer;
import java.util.Comparator;
import java.util.List;

/** Finds the entities of one world that lie under a pointer. */
final class Picker {
  private final World world;
  private final Comparator<Entity> frontFirst =
      Comparator.<Entity>comparingDouble(entity -> entity.transform().worldZ())
          .thenComparingLong(Entity::id)
          .reversed();

  Picker(World world) {
    this.world = world;
  }

  /** Fills an empty list with those that listen for any of these events, the front one first. */
  void pick(Pointer pointer, List<Class<?>> events, List<Entity> hits) {
    world.collectListeners(events, hits);
    if (hits.isEmpty()) {
      return;
    }
    Vec screenPoint = pointer.screenPosition();
    Vec worldPoint = pointer.worldPosition();
    // What lies behind the bars cannot be seen, and so cannot be hit.
    boolean shown =
        world
            .findService(Screen.class)
            .map(s -> s.visibleArea().contains(screenPoint))
            .orElse(true);
    hits.removeIf(entity -> !shown || !isHit(entity, screenPoint, worldPoint));
    hits.sort(frontFirst);
  }

  private boolean isHit(Entity entity, Vec screenPoint, Vec worldPoint) {
    Vec point = entity.transform().isScreenSpace() ? screenPoint : worldPoint;
    if (entity.hasComponent(HitArea.class)) {
      Affine toWorld = entity.transform().toWorld();
      return toWorld.determinant() != 0
          && entity.component(HitArea.class).shape().contains(toWorld.inverse().apply(point));
    }
    return false;
  }
}
