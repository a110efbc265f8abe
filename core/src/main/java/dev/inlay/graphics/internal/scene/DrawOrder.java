package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.graphics.internal.paint.DepthCensus;
import java.util.Arrays;
import java.util.Objects;

/**
 * A world's drawables from back to front: by z, then by y for those that ask, then in the order
 * added. Screen-space entities come after the whole world, or before it if their z is negative.
 * Keys lie in flat arrays, and sorting makes no garbage and costs one pass where little has moved.
 */
final class DrawOrder implements DepthCensus {
  static final double UNSORTED = Double.NEGATIVE_INFINITY;

  /** Behind all that is sorted by y, and in front of all that is not. */
  private static final double AMONG = -Double.MAX_VALUE;

  final SpriteTable stamps = new SpriteTable();
  private Drawable[] items = new Drawable[16];
  private Drawable[] spareItems = new Drawable[16];
  private byte[] bands = new byte[16];
  private double[] zs = new double[16];
  private double[] ys = new double[16];
  private double[] spareKeys = new double[16];
  private long[] ids = new long[16];
  private int[] ranks = new int[16];
  private int[] spareRanks = new int[16];
  private int size;
  private boolean usesY;

  /** How many places {@link #stamps} describes; none between a renewal and its sort. */
  private int stamped;

  int size() {
    return size;
  }

  Drawable at(int index) {
    return items[index];
  }

  double z(int index) {
    return zs[index];
  }

  double y(int index) {
    return ys[index];
  }

  boolean isSortedByY(int index) {
    return ys[index] != UNSORTED;
  }

  /** Whether the one here is a {@link TileGraphic} that others stand among. */
  boolean isInterleaved(int index) {
    return ys[index] == AMONG;
  }

  /** Whether any entity was sorted by y, so that the order can change with every step. */
  boolean usesY() {
    return usesY;
  }

  @Override
  public boolean holdsAtMost(int count, double fromZ, double toZ) {
    int found = 0;
    for (int i = 0; i < size && found <= count; i++) {
      AncestorCache lineage = items[i].lineage;
      if (lineage == null || !lineage.screenSpace) {
        if (zs[i] > toZ) {
          break;
        }
        found += zs[i] >= fromZ ? 1 : 0;
      }
    }
    return found <= count;
  }

  void add(Drawable drawable) {
    if (size == items.length) {
      int capacity = 2 * size;
      items = Arrays.copyOf(items, capacity);
      zs = Arrays.copyOf(zs, capacity);
      ys = Arrays.copyOf(ys, capacity);
      spareItems = new Drawable[capacity];
      bands = new byte[capacity];
      spareKeys = new double[capacity];
      ids = new long[capacity];
      ranks = new int[capacity];
      spareRanks = new int[capacity];
    }
    items[size++] = drawable;
  }

  /** Drops those that have left the stage, and renews what the rest know of their ancestors. */
  void renew(RenderWorld stage) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      Drawable drawable = items[i];
      Entity owner = drawable.owner;
      // One that left and came back is here twice.
      if (drawable.stage == stage && owner != null && !drawable.listed) {
        drawable.listed = true;
        if (drawable.lineage == null || !drawable.lineage.describes(owner)) {
          drawable.lineage = AncestorCache.of(owner);
        }
        items[kept++] = drawable;
      }
    }
    Arrays.fill(items, kept, size, null);
    size = kept;
    stamped = 0;
    for (int i = 0; i < size; i++) {
      items[i].listed = false;
    }
  }

  void sort(boolean allByY) {
    usesY = false;
    boolean sorted = true;
    for (int i = 0; i < size; i++) {
      Drawable drawable = items[i];
      Entity owner = Objects.requireNonNull(drawable.owner);
      Transform transform = owner.transform();
      zs[i] = transform.worldZ();
      bands[i] = (byte) band(transform);
      ys[i] = keyY(drawable, transform, allByY);
      ids[i] = owner.id();
      ranks[i] = i;
      usesY |= ys[i] != UNSORTED;
      sorted &= i == 0 || isBefore(i - 1, i);
    }
    if (!sorted) {
      mergeSort(0, size);
      for (int i = 0; i < size; i++) {
        spareItems[i] = items[ranks[i]];
      }
      System.arraycopy(spareItems, 0, items, 0, size);
      Arrays.fill(spareItems, 0, size, null);
      rearrange(zs);
      rearrange(ys);
    }
    if (!sorted || stamped == 0) {
      stamps.resize(size);
      for (int i = 0; i < size; i++) {
        stamps.put(i, items[i]);
      }
      stamped = size;
    }
  }

  /** Notes that a drawable shows something else, or has left. */
  void restamp(Drawable drawable) {
    if (drawable.rank < stamped && items[drawable.rank] == drawable) {
      stamps.put(drawable.rank, drawable);
    }
  }

  static int band(Transform transform) {
    return !transform.isScreenSpace() ? 0 : transform.worldZ() < 0 ? -1 : 1;
  }

  static double keyY(Drawable drawable, Transform transform, boolean allByY) {
    AncestorCache above = drawable.lineage == null ? null : drawable.lineage.parent;
    // What an actor carries stands where the actor stands.
    if (above != null && above.drawable != null && above.drawable.graphic != null) {
      double inherited = keyY(above.drawable, above.transform, allByY);
      if (inherited > AMONG) {
        return inherited;
      }
    }
    if (!drawable.sortedByY && (!allByY || transform.isScreenSpace())) {
      return UNSORTED;
    }
    return drawable.graphic instanceof TileGraphic
        ? AMONG
        : transform.worldY() + drawable.look.sortOffset;
  }

  private void rearrange(double[] keys) {
    for (int i = 0; i < size; i++) {
      spareKeys[i] = keys[ranks[i]];
    }
    System.arraycopy(spareKeys, 0, keys, 0, size);
  }

  private boolean isBefore(int one, int other) {
    if (bands[one] != bands[other]) {
      return bands[one] < bands[other];
    }
    if (zs[one] != zs[other]) {
      return zs[one] < zs[other];
    }
    return ys[one] != ys[other] ? ys[one] < ys[other] : ids[one] < ids[other];
  }

  // The JDK's sorts allocate, or take no comparator.
  private void mergeSort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(from, middle);
    mergeSort(middle, to);
    if (isBefore(ranks[middle - 1], ranks[middle])) {
      return;
    }
    System.arraycopy(ranks, from, spareRanks, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      boolean takeRight = right < to && isBefore(ranks[right], spareRanks[left]);
      ranks[out] = takeRight ? ranks[right++] : spareRanks[left++];
    }
  }
}
