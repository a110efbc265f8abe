package dev.inlay.ecs;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The entities that wait to leave a world, or to lose a component. They are removed in the order
 * added, which is about their order in memory: taken as they were killed, each of ten thousand
 * costs twice as much.
 */
final class RemovalQueue {
  private final EntityList entities;
  private final BitSet places = new BitSet();
  private int firstPlace;

  /** The list must not be compacted while anybody waits. */
  RemovalQueue(EntityList entities) {
    this.entities = entities;
  }

  /** Does nothing for one that is on its way out already. */
  void add(Entity entity) {
    if (entities.contains(entity)) {
      int place = entities.indexOf(entity);
      firstPlace = places.isEmpty() ? place : Math.min(firstPlace, place);
      places.set(place);
    }
  }

  /** Takes the oldest entity that still waits, if there is one. */
  @Nullable Entity poll() {
    Entity entity = null;
    while (entity == null && !places.isEmpty()) {
      firstPlace = places.nextSetBit(firstPlace);
      places.clear(firstPlace);
      entity = entities.at(firstPlace);
    }
    return entity;
  }
}
