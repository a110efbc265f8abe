package dev.inlay.ecs;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Entities of one world in the order added, with constant-time membership. A removal leaves a hole
 * until {@link #compact}, so the list may change while it is walked.
 */
final class EntityList implements Iterable<Entity> {
  private @Nullable Entity[] items = new Entity[8];

  /** By entity slot: one more than the index in {@code items}, or 0 for an outsider. */
  private int[] places = new int[8];

  private int end;
  private int size;

  int size() {
    return size;
  }

  int end() {
    return end;
  }

  @Nullable Entity at(int index) {
    return items[index];
  }

  boolean contains(Entity entity) {
    int place = entity.slot < places.length ? places[entity.slot] : 0;
    return place > 0 && items[place - 1] == entity;
  }

  boolean add(Entity entity) {
    if (contains(entity)) {
      return false;
    }
    if (end == items.length) {
      items = Arrays.copyOf(items, 2 * end);
    }
    if (entity.slot >= places.length) {
      places = Arrays.copyOf(places, 2 * entity.slot);
    }
    items[end++] = entity;
    places[entity.slot] = end;
    size++;
    return true;
  }

  boolean remove(Entity entity) {
    if (!contains(entity)) {
      return false;
    }
    items[places[entity.slot] - 1] = null;
    places[entity.slot] = 0;
    size--;
    return true;
  }

  /** Closes the holes once there are enough to pay for the pass. Nobody may be walking the list. */
  void compact() {
    if (end - size <= size / 4) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < end; i++) {
      Entity entity = items[i];
      if (entity != null) {
        items[kept++] = entity;
        places[entity.slot] = kept;
      }
    }
    Arrays.fill(items, kept, end, null);
    end = kept;
  }

  @Override
  public Iterator<Entity> iterator() {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        while (index < end && items[index] == null) {
          index++;
        }
        return index < end;
      }

      @Override
      public Entity next() {
        Entity entity = hasNext() ? items[index++] : null;
        if (entity == null) {
          throw new NoSuchElementException();
        }
        return entity;
      }
    };
  }
}
