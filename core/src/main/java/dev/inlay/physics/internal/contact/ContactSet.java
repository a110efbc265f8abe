package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.storage.BodyTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tracked contacts, in the order in which they were first seen, with a hash table to find one.
 */
final class ContactSet {
  private final BodyTable bodies;
  private final List<TrackedContact> spare = new ArrayList<>();
  private TrackedContact[] all = {};
  private int size;
  private @Nullable TrackedContact[] buckets = new TrackedContact[64];

  ContactSet(BodyTable bodies) {
    this.bodies = bodies;
  }

  int size() {
    return size;
  }

  TrackedContact get(int index) {
    return all[index];
  }

  /** The contact of two bodies under a key, which the first call adds. */
  TrackedContact find(int older, int younger, long key) {
    long first = bodies.serial[older];
    long second = bodies.serial[younger];
    long mixed = ((first * 0x9E3779B1L + second) * 0x9E3779B1L + key) * 0x9E3779B97F4A7C15L;
    int hash = (int) (mixed >>> 32);
    for (TrackedContact contact = buckets[bucket(hash)];
        contact != null;
        contact = contact.nextInBucket) {
      if (contact.serialOfA == first && contact.serialOfB == second && contact.key == key) {
        return contact;
      }
    }
    return add(older, younger, key, hash);
  }

  /** Removes the contacts that have not started, or have ended. */
  void removeUnstarted() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      TrackedContact contact = all[i];
      if (!contact.started) {
        removeFromBucket(contact);
        contact.release();
        spare.add(contact);
      } else if (kept++ != i) {
        all[kept - 1] = contact;
      }
    }
    size = kept;
  }

  private TrackedContact add(int older, int younger, long key, int hash) {
    TrackedContact contact =
        spare.isEmpty() ? new TrackedContact() : spare.remove(spare.size() - 1);
    contact.setBodies(bodies, older, younger);
    contact.key = key;
    contact.hash = hash;
    if (size == all.length) {
      all = Arrays.copyOf(all, Math.max(32, 2 * size));
      buckets = new TrackedContact[2 * all.length];
      for (int i = 0; i < size; i++) {
        addToBucket(all[i]);
      }
    }
    all[size++] = contact;
    addToBucket(contact);
    return contact;
  }

  private void addToBucket(TrackedContact contact) {
    int bucket = bucket(contact.hash);
    contact.nextInBucket = buckets[bucket];
    buckets[bucket] = contact;
  }

  private void removeFromBucket(TrackedContact contact) {
    int bucket = bucket(contact.hash);
    if (buckets[bucket] == contact) {
      buckets[bucket] = contact.nextInBucket;
      return;
    }
    for (TrackedContact before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == contact) {
        before.nextInBucket = contact.nextInBucket;
        return;
      }
    }
  }

  private int bucket(int hash) {
    return hash & (buckets.length - 1);
  }
}
