package dev.inlay.ecs.internal;

import java.util.BitSet;

/**
 * Hands out the rows of a table. The lowest free one goes first, so that things which arrive
 * together lie together in memory, in whatever order those before them left.
 */
public final class RowAllocator {
  private final BitSet free = new BitSet();
  private int freeCount;
  private int lowestFree;
  private int end;

  /** None is taken. */
  public RowAllocator() {}

  /** A row that is now the caller's. */
  public int take() {
    if (freeCount == 0) {
      return end++;
    }
    int slot = free.nextSetBit(lowestFree);
    free.clear(slot);
    freeCount--;
    lowestFree = slot + 1;
    return slot;
  }

  /** Gives a row back. */
  public void release(int slot) {
    free.set(slot);
    freeCount++;
    lowestFree = Math.min(lowestFree, slot);
  }

  /** One more than the highest row that has ever been taken. */
  public int end() {
    return end;
  }
}
