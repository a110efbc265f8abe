package dev.inlay.ecs;

/**
 * Logic that runs in each update, after the entities' own hooks. All systems' pre-updates run, then
 * all updates, then all post-updates.
 */
@FunctionalInterface
public interface EntitySystem {
  /** The priority of the engine's actions, motion and collision, which run in that order. */
  int BUILT_IN_PRIORITY = -5;

  /** Advances by {@code dt} seconds. */
  void update(double dt);

  /** Lower runs first, and ties in the order added. It is read when the system is added. */
  default int priority() {
    return 0;
  }

  /** Called when the system joins a world: the place to make its queries. */
  default void onAdd(World world) {}

  /** Runs before any system's update. */
  default void preUpdate(double dt) {}

  /** Runs after every system's update. */
  default void postUpdate(double dt) {}
}
