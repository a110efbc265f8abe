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

  /**
   * By entity slot: one more than the index in {@code items}; the negative of that for a place that
   * is being kept; or 0.
   */
  private int[] places = new int[8];

  private int[] keptSlots = {};
  private int keptCount;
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

  /** Where a member is. */
  int indexOf(Entity entity) {
    return places[entity.slot] - 1;
  }

  boolean add(Entity entity) {
    if (contains(entity)) {
      return false;
    }
    if (entity.slot < places.length && places[entity.slot] < 0) {
      places[entity.slot] *= -1;
      items[indexOf(entity)] = entity;
      size++;
      return true;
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
      if (entity.slot < places.length) {
        places[entity.slot] = Math.max(0, places[entity.slot]);
      }
      return false;
    }
    items[places[entity.slot] - 1] = null;
    places[entity.slot] = 0;
    size--;
    return true;
  }

  /**
   * Removes a member but keeps its place until {@link #compact} or {@link #remove}, so that a walk
   * does not meet it a second time if it comes back.
   */
  boolean suspend(Entity entity) {
    if (!contains(entity)) {
      return false;
    }
    items[indexOf(entity)] = null;
    places[entity.slot] *= -1;
    size--;
    if (keptCount == keptSlots.length) {
      keptSlots = Arrays.copyOf(keptSlots, 2 * keptCount + 8);
    }
    keptSlots[keptCount++] = entity.slot;
    return true;
  }

  /** Closes the holes once there are enough to pay for the pass. Nobody may be walking the list. */
  void compact() {
    while (keptCount > 0) {
      int slot = keptSlots[--keptCount];
      places[slot] = Math.max(0, places[slot]);
    }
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
