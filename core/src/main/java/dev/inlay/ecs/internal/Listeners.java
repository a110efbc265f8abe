package dev.inlay.ecs.internal;

import dev.inlay.ecs.Entity;
import java.util.List;

/** The service by which a world says who is listening. */
public interface Listeners {
  /**
   * Adds to a list the living entities that have a handler for any of these events. It makes no
   * garbage, and entities that never had a handler or an update hook cost it nothing.
   */
  void collect(List<Class<?>> eventTypes, List<Entity> into);
}
