package dev.inlay.ecs.internal;

import dev.inlay.ecs.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A map from some of one world's entities, which finds each by its row instead of hashing it. An
 * entity must be removed while it is still in the world, as a query's exit handler can.
 */
public final class EntityTable<V> {
  private @Nullable Entity[] keys = {};
  private final List<@Nullable V> values = new ArrayList<>();
  private int size;

  /** An empty table. */
  public EntityTable() {}

  /** The entity's value, if it has one. */
  public @Nullable V get(Entity entity) {
    int row = Poses.rowOf(entity.transform());
    return row < keys.length && keys[row] == entity ? values.get(row) : null;
  }

  /** The entity with a value whose pose is in this row. */
  public Entity entityInRow(int row) {
    return Objects.requireNonNull(keys[row]);
  }

  /** Gives the entity a value. */
  public void put(Entity entity, V value) {
    int row = Poses.rowOf(entity.transform());
    if (row >= keys.length) {
      keys = Arrays.copyOf(keys, 2 * row + 16);
    }
    while (values.size() <= row) {
      values.add(null);
    }
    size += keys[row] == null ? 1 : 0;
    keys[row] = entity;
    values.set(row, value);
  }

  /** Takes the entity's value out, if it has one. */
  public @Nullable V remove(Entity entity) {
    int row = Poses.rowOf(entity.transform());
    if (row >= keys.length || keys[row] != entity) {
      return null;
    }
    keys[row] = null;
    size--;
    return values.set(row, null);
  }

  /** How many entities have a value. */
  public int size() {
    return size;
  }

  /** Visits each value. */
  public void forEach(Consumer<? super V> action) {
    for (V value : values) {
      if (value != null) {
        action.accept(value);
      }
    }
  }
}
