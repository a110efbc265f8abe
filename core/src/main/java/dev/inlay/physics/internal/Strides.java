package dev.inlay.physics.internal;

import dev.inlay.ecs.Entity;

/**
 * Lets actions say that a change of position is travel, which a wall should stop, and not a jump. A
 * world with physics provides it as a service.
 */
@FunctionalInterface
public interface Strides {
  /** The entity has just been moved this far in the world. */
  void add(Entity entity, double dx, double dy);

  /** Whether the entity or a descendant has a collider whose latest move is yet to be swept. */
  default boolean isPending(Entity entity) {
    return false;
  }
}
