package com.example.magnets;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.EntitySystem;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;

/** Moves bodies toward the magnets near them. */
final class MagnetSystem implements EntitySystem {
  private final Query magnets;
  private final Query bodies;

  MagnetSystem(World world) {
    magnets = world.query(Filter.of(Magnet.class));
    bodies = world.query(Filter.of(Body.class));
  }

  /** Before physics, which then pushes a body back out of any wall. */
  @Override
  public int priority() {
    return BUILT_IN_PRIORITY - 1;
  }

  @Override
  public void update(double dt) {
    for (Entity source : magnets) {
      for (Entity entity : bodies) {
        if (entity.component(Body.class).type() == BodyType.ACTIVE) {
          pull(
              entity.transform(),
              source.transform().worldPosition(),
              source.component(Magnet.class),
              dt);
        }
      }
    }
  }

  private static void pull(Transform body, Vec toward, Magnet magnet, double dt) {
    Vec gap = toward.minus(body.worldPosition());
    if (gap.length() > 0 && gap.length() <= magnet.reach()) {
      body.setPosition(
          body.position().plus(gap.times(Math.min(1, magnet.speed() * dt / gap.length()))));
    }
  }
}
