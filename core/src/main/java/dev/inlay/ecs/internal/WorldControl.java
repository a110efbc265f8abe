package dev.inlay.ecs.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.event.internal.GameThread;
import java.util.List;

/** What the engine does with a world, and a game must not. Each world provides it as a service. */
public interface WorldControl {
  /** The control of this world. */
  static WorldControl of(World world) {
    return world.service(WorldControl.class);
  }

  /** From now on, only this thread may change which entities, components and systems there are. */
  void confineTo(GameThread thread);

  /** Throws if the world is confined to a thread other than the caller. */
  void requireGameThread();

  /** Starts a step: the poses as they are now become those that drawing interpolates from. */
  void beginStep();

  /** Ends a step: a pose that is changed before the next one is drawn changed at once. */
  void endStep();

  /**
   * Removes all entities for good; each keeps its children. What their hooks add on the way out is
   * removed too, and never starts. A hook that throws stops no other: the first failure is thrown
   * at the end, with the later ones suppressed.
   */
  void close();

  /**
   * Adds to a list the living entities that have a handler for any of these events. It makes no
   * garbage, and entities that never had a handler or an update hook cost it nothing.
   */
  void collectListeners(List<Class<?>> eventTypes, List<Entity> into);
}
