package dev.inlay.tilemap.internal.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash map whose keys are not boxed, so that look-ups in a frame make no garbage. */
public final class LongMap<V> {
  private long[] keys = new long[16];
  private List<@Nullable V> values = emptySlots(16);
  private int size;

  public @Nullable V get(long key) {
    return values.get(slotOf(key));
  }

  public void put(long key, V value) {
    if (2 * size >= keys.length) {
      grow();
    }
    int slot = slotOf(key);
    keys[slot] = key;
    if (values.set(slot, value) == null) {
      size++;
    }
  }

  public void remove(long key) {
    int slot = slotOf(key);
    if (values.set(slot, null) == null) {
      return;
    }
    size--;
    // Entries that probed past this slot would be cut off from their home by the gap.
    for (int next = after(slot); ; next = after(next)) {
      V displaced = values.set(next, null);
      if (displaced == null) {
        return;
      }
      int home = slotOf(keys[next]);
      keys[home] = keys[next];
      values.set(home, displaced);
    }
  }

  public void clear() {
    Collections.fill(values, null);
    size = 0;
  }

  private int slotOf(long key) {
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(keys.length - 1));
    while (values.get(slot) != null && keys[slot] != key) {
      slot = after(slot);
    }
    return slot;
  }

  private int after(int slot) {
    return (slot + 1) & (keys.length - 1);
  }

  private void grow() {
    long[] oldKeys = keys;
    List<@Nullable V> oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = emptySlots(keys.length);
    size = 0;
    for (int i = 0; i < oldKeys.length; i++) {
      V value = oldValues.get(i);
      if (value != null) {
        put(oldKeys[i], value);
      }
    }
  }

  private List<@Nullable V> emptySlots(int count) {
    List<@Nullable V> slots = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      slots.add(null);
    }
    return slots;
  }
}
