package dev.inlay.physics.internal;

import dev.inlay.ecs.Entity;

/**
 * Lets actions say that a change of position is travel, which a wall should stop, and not a jump. A
 * world with physics provides it as a service.
 */
@FunctionalInterface
public interface Strides {
  /** The entity has just been moved this far in the world. Only an active body takes notice. */
  void add(Entity entity, double dx, double dy);
}
