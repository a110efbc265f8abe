package dev.inlay.ecs;

import java.util.List;

/**
 * Data or behaviour that an entity carries, one of each type. A record will do. A component is
 * found under its own class and under each of its supertypes.
 */
public interface Component {
  /** New components that this one needs. Those that the entity lacks are added first. */
  default List<Component> dependencies() {
    return List.of();
  }

  /** Called once the entity carries this component, before any query hears of it. */
  default void onAdd(Entity owner) {}

  /** Called once the entity has lost this component, after the queries have heard of it. */
  default void onRemove(Entity owner) {}
}
