package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import java.util.Arrays;

/**
 * The rows of a world's drawables from back to front: by {@link Band}, then by z, then by {@link
 * Kind}, then by y for those that ask, and last in the order added.
 *
 * <p>The order is kept up to date rather than rebuilt. A row whose keys change is taken out and
 * merged back in, and only the stretches that are sorted by y are looked at in every frame.
 */
final class DrawOrder {
  /** How an entity is ordered among those of its z, from back to front. */
  enum Kind {
    /** In the order added. */
    UNSORTED,
    /** A {@link TileGraphic} among whose rows the sorted entities stand. */
    TILES,
    /** By y. */
    SORTED
  }

  private static final int KIND_BITS = 2;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  /** The order itself. */
  int[] rows = new int[16];

  /** By place in the order: the y of an entity that is {@link Kind#SORTED}. */
  double[] ys = new double[16];

  private final Poses poses;
  private final WorldPoses worldPoses;
  private final RowSorter sorter = new RowSorter();
  private final HeightSorter heightSorter = new HeightSorter();
  private final RowSorter.Order byKeys = this::isBefore;
  private int size;

  // The keys, by row. A group holds the band above the kind.
  private byte[] groups = {};
  private double[] zs = {};
  private long[] ids = {};
  private int[] anchors = {};
  private double[] sortOffsets = {};

  // By row: whether it is in the order, and what the next update is to do with it.
  private boolean[] listed = {};
  private boolean[] stale = {};
  private boolean[] wanted = {};

  /** The rows that are {@link #stale}, and then those that are to be merged in. */
  private int[] changed = new int[16];

  private int changedCount;
  private int staleListed;
  private int[] pending = new int[16];

  /** The start and the end of each stretch that is sorted by y. */
  private int[] sortedRuns = new int[8];

  private int sortedRunsEnd;

  DrawOrder(Poses poses) {
    this.poses = poses;
    worldPoses = new WorldPoses(poses);
  }

  int size() {
    return size;
  }

  boolean is(Kind kind, int row) {
    return (groups[row] & KIND_MASK) == kind.ordinal();
  }

  /** Whether two rows have the same band and z. */
  boolean shareDepth(int row, int other) {
    return band(row) == band(other) && zs[row] == zs[other];
  }

  /** The first place whose band is not before this one. */
  int start(Band band) {
    return firstFrom(band.ordinal(), Double.NEGATIVE_INFINITY);
  }

  /** The first place whose band is after this one. */
  int end(Band band) {
    return firstFrom(band.ordinal() + 1, Double.NEGATIVE_INFINITY);
  }

  /** How many rows of {@link Band#WORLD} have a z in this range. */
  int countBetween(double fromZ, double toZ) {
    int world = Band.WORLD.ordinal();
    return firstFrom(world, Math.nextUp(toZ)) - firstFrom(world, fromZ);
  }

  /**
   * Gives a row its keys, from the next {@link #update} on.
   *
   * @param anchor for a sorted row: the row whose y, plus the offset, it is sorted by
   */
  void put(int row, Band band, double z, Kind kind, long id, int anchor, double sortOffset) {
    if (row >= ids.length) {
      grow(2 * row + 16);
    }
    byte group = (byte) ((band.ordinal() << KIND_BITS) | kind.ordinal());
    anchors[row] = anchor;
    sortOffsets[row] = sortOffset;
    if (!wanted[row] || groups[row] != group || zs[row] != z || ids[row] != id) {
      groups[row] = group;
      zs[row] = z;
      ids[row] = id;
      wanted[row] = true;
      markStale(row);
    }
  }

  /** Has the next {@link #update} take a row out. */
  void remove(int row) {
    if (row < wanted.length && wanted[row]) {
      wanted[row] = false;
      markStale(row);
    }
  }

  /** Carries out the changes. Rows that are sorted by y still need {@link #sortByY}. */
  void update() {
    if (changedCount > 0) {
      int count = takeOutStale();
      sorter.sort(pending, 0, count, byKeys);
      mergeIn(count);
      findSortedRuns();
    }
  }

  /** Orders the rows that are sorted by y, as the latest step left them. */
  void sortByY() {
    worldPoses.begin(1, null);
    Hierarchy hierarchy = poses.hierarchy();
    for (int run = 0; run < sortedRunsEnd; run += 2) {
      int from = sortedRuns[run];
      int to = sortedRuns[run + 1];
      for (int i = from; i < to; i++) {
        int anchor = anchors[rows[i]];
        double y =
            hierarchy.parent(anchor) == Hierarchy.NONE
                ? poses.y(anchor, 0)
                : worldPoses.of(anchor).y;
        ys[i] = y + sortOffsets[rows[i]];
      }
      heightSorter.sort(rows, ys, from, to, ids);
    }
  }

  private void markStale(int row) {
    if (!stale[row]) {
      stale[row] = true;
      staleListed += listed[row] ? 1 : 0;
      if (changedCount == changed.length) {
        changed = Arrays.copyOf(changed, 2 * changedCount);
        pending = new int[changed.length];
      }
      changed[changedCount++] = row;
    }
  }

  /**
   * Moves the stale rows that are still wanted to {@link #pending}, and returns their number. They
   * keep their order, which is nearly right where a game sets each z from y in every step.
   */
  private int takeOutStale() {
    int count = 0;
    int kept = 0;
    int next = 0;
    for (; staleListed > 0; staleListed--) {
      int start = next;
      while (!stale[rows[next]]) {
        next++;
      }
      System.arraycopy(rows, start, rows, kept, next - start);
      kept += next - start;
      int row = rows[next++];
      if (wanted[row]) {
        pending[count++] = row;
      }
    }
    System.arraycopy(rows, next, rows, kept, size - next);
    size -= next - kept;
    for (int i = 0; i < changedCount; i++) {
      int row = changed[i];
      if (wanted[row] && !listed[row]) {
        pending[count++] = row;
      }
      listed[row] = wanted[row];
      stale[row] = false;
    }
    changedCount = 0;
    return count;
  }

  /** Merges from the back, and moves each stretch between two pending rows as one block. */
  private void mergeIn(int count) {
    if (size + count > rows.length) {
      rows = Arrays.copyOf(rows, 2 * (size + count));
      ys = new double[rows.length];
    }
    int end = size;
    for (int i = count - 1; i >= 0; i--) {
      int place = placeOf(pending[i], end);
      System.arraycopy(rows, place, rows, place + i + 1, end - place);
      rows[place + i] = pending[i];
      end = place;
    }
    size += count;
  }

  /** Where a row belongs among the first {@code end}. It gallops back from there, then bisects. */
  private int placeOf(int row, int end) {
    int high = end;
    int low = end - 1;
    for (int stride = 1; low >= 0 && isBefore(row, rows[low]); stride *= 2) {
      high = low;
      low -= stride;
    }
    low = Math.max(0, low + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore(row, rows[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private void findSortedRuns() {
    sortedRunsEnd = 0;
    for (int from = 0, to; from < size; from = to) {
      to = endOfRun(from);
      if (is(Kind.SORTED, rows[from])) {
        if (sortedRunsEnd == sortedRuns.length) {
          sortedRuns = Arrays.copyOf(sortedRuns, 2 * sortedRunsEnd);
        }
        sortedRuns[sortedRunsEnd++] = from;
        sortedRuns[sortedRunsEnd++] = to;
      }
    }
  }

  /** The end of the stretch whose rows have the band, z and kind of the row at {@code from}. */
  int endOfRun(int from) {
    int row = rows[from];
    int last = from;
    for (int stride = 1; stride > 0; ) {
      int probe = last + stride;
      if (probe < size && groups[rows[probe]] == groups[row] && zs[rows[probe]] == zs[row]) {
        last = probe;
        stride *= 2;
      } else {
        stride /= 2;
      }
    }
    return last + 1;
  }

  /** The first place that is not before this band and z. */
  private int firstFrom(int band, double z) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      int row = rows[middle];
      if (band(row) < band || (band(row) == band && zs[row] < z)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Compares all keys but y. Rows that are sorted by y count as equal among themselves. */
  private boolean isBefore(int row, int other) {
    if (band(row) != band(other)) {
      return band(row) < band(other);
    }
    if (zs[row] != zs[other]) {
      return zs[row] < zs[other];
    }
    if (groups[row] != groups[other]) {
      return groups[row] < groups[other];
    }
    return !is(Kind.SORTED, row) && ids[row] < ids[other];
  }

  private int band(int row) {
    return groups[row] >> KIND_BITS;
  }

  private void grow(int capacity) {
    groups = Arrays.copyOf(groups, capacity);
    zs = Arrays.copyOf(zs, capacity);
    ids = Arrays.copyOf(ids, capacity);
    anchors = Arrays.copyOf(anchors, capacity);
    sortOffsets = Arrays.copyOf(sortOffsets, capacity);
    listed = Arrays.copyOf(listed, capacity);
    stale = Arrays.copyOf(stale, capacity);
    wanted = Arrays.copyOf(wanted, capacity);
  }
}
