package dev.inlay.physics.internal.broadphase;

import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.AabbArray;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds fixtures by their ranges. It is a set of hashed grids whose cells are powers of two in
 * size. A fixture sits in a single cell, that of its top-left corner on a level where it would fit
 * in a cell, so moving it takes constant time whatever its size.
 */
public final class SpatialHash {
  private static final double SMALLEST_CELL = 32;

  /** Cells are square unless a fixture is this many times as long as it is wide, as a floor is. */
  private static final double THIN = 8;

  /** With fewer, a search of empty cells would often meet the fixtures of other cells. */
  private static final int BUCKETS_PER_FIXTURE = 8;

  private static final int NONE = -1;

  // The numbers of each fixture. Its level counts from 1, so that a new row is in none.
  private static final int LEVEL = 0;
  private static final int COLUMN = 1;
  private static final int ROW = 2;
  private static final int NEXT = 3;
  private static final int PREVIOUS = 4;
  private static final int INDEX_IN_LEVEL = 5;
  private static final int STRIDE = 6;

  /** One grid, its fixtures, and a box at the origin as large as any range that it has held. */
  private record Level(
      int number,
      double width,
      double height,
      double perWidth,
      double perHeight,
      IntList fixtures,
      Aabb largest) {}

  private final AabbArray ranges;
  private final Aabb range = new Aabb();
  private final List<Level> levels = new ArrayList<>();
  private int[] places = {};
  private int[] buckets = emptyBuckets(64);
  private int size;

  public SpatialHash(AabbArray ranges) {
    this.ranges = ranges;
  }

  /** Adds the fixture, or files it anew after its range has changed. */
  public void put(int fixture) {
    int at = STRIDE * fixture;
    if (at >= places.length) {
      places = Arrays.copyOf(places, 2 * (at + STRIDE));
    }
    ranges.read(fixture, range);
    Level level = levelFor(range);
    Aabb largest = level.largest;
    largest.right = Math.max(largest.right, range.right - range.left);
    largest.bottom = Math.max(largest.bottom, range.bottom - range.top);
    int column = cell(range.left, level.perWidth);
    int row = cell(range.top, level.perHeight);
    if (isIn(fixture, level, column, row)) {
      return;
    }
    if (places[at + LEVEL] == level.number) {
      unlink(fixture);
    } else {
      remove(fixture);
      if (BUCKETS_PER_FIXTURE * ++size > buckets.length) {
        rehash();
      }
      places[at + LEVEL] = level.number;
      places[at + INDEX_IN_LEVEL] = level.fixtures.size();
      level.fixtures.add(fixture);
    }
    places[at + COLUMN] = column;
    places[at + ROW] = row;
    link(fixture);
  }

  public void remove(int fixture) {
    int at = STRIDE * fixture;
    if (at >= places.length || places[at + LEVEL] == 0) {
      return;
    }
    unlink(fixture);
    IntList fixtures = levels.get(places[at + LEVEL] - 1).fixtures;
    int last = fixtures.removeLast();
    if (last != fixture) {
      places[STRIDE * last + INDEX_IN_LEVEL] = places[at + INDEX_IN_LEVEL];
      fixtures.set(places[at + INDEX_IN_LEVEL], last);
    }
    places[at + LEVEL] = 0;
    size--;
  }

  /** Adds each fixture whose range meets the area to {@code found}, once. */
  public void find(Aabb area, IntList found) {
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      IntList fixtures = level.fixtures;
      double columns = (area.right - area.left) * level.perWidth + 2;
      if (columns * ((area.bottom - area.top) * level.perHeight + 2) < fixtures.size()) {
        findInCells(level, area, found);
      } else {
        for (int j = 0; j < fixtures.size(); j++) {
          if (ranges.isWithin(fixtures.get(j), area, 0)) {
            found.add(fixtures.get(j));
          }
        }
      }
    }
  }

  private Level levelFor(Aabb box) {
    double width = SMALLEST_CELL;
    while (width < box.longerSide()) {
      width *= 2;
    }
    double height = width;
    while (width / THIN >= Math.max(SMALLEST_CELL, box.right - box.left)
        && Double.isFinite(width)) {
      width /= THIN;
    }
    while (height / THIN >= Math.max(SMALLEST_CELL, box.bottom - box.top)
        && Double.isFinite(height)) {
      height /= THIN;
    }
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i).width == width && levels.get(i).height == height) {
        return levels.get(i);
      }
    }
    levels.add(
        new Level(
            levels.size() + 1, width, height, 1 / width, 1 / height, new IntList(), new Aabb()));
    return levels.get(levels.size() - 1);
  }

  private void findInCells(Level level, Aabb area, IntList found) {
    int firstColumn = cell(area.left - level.largest.right - Tolerances.PROBE, level.perWidth);
    int firstRow = cell(area.top - level.largest.bottom - Tolerances.PROBE, level.perHeight);
    int lastColumn = cell(area.right, level.perWidth);
    int lastRow = cell(area.bottom, level.perHeight);
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        int fixture = buckets[bucket(level.number, column, row)];
        for (; fixture != NONE; fixture = places[STRIDE * fixture + NEXT]) {
          if (isIn(fixture, level, column, row) && ranges.isWithin(fixture, area, 0)) {
            found.add(fixture);
          }
        }
      }
    }
  }

  private boolean isIn(int fixture, Level level, int column, int row) {
    int at = STRIDE * fixture;
    return places[at + COLUMN] == column
        && places[at + ROW] == row
        && places[at + LEVEL] == level.number;
  }

  private void link(int fixture) {
    int bucket = bucketOf(fixture);
    int first = buckets[bucket];
    places[STRIDE * fixture + PREVIOUS] = NONE;
    places[STRIDE * fixture + NEXT] = first;
    if (first != NONE) {
      places[STRIDE * first + PREVIOUS] = fixture;
    }
    buckets[bucket] = fixture;
  }

  private void unlink(int fixture) {
    int previous = places[STRIDE * fixture + PREVIOUS];
    int next = places[STRIDE * fixture + NEXT];
    if (previous == NONE) {
      buckets[bucketOf(fixture)] = next;
    } else {
      places[STRIDE * previous + NEXT] = next;
    }
    if (next != NONE) {
      places[STRIDE * next + PREVIOUS] = previous;
    }
  }

  private void rehash() {
    buckets = emptyBuckets(2 * buckets.length);
    for (Level level : levels) {
      for (int i = 0; i < level.fixtures.size(); i++) {
        link(level.fixtures.get(i));
      }
    }
  }

  private int bucketOf(int fixture) {
    int at = STRIDE * fixture;
    return bucket(places[at + LEVEL], places[at + COLUMN], places[at + ROW]);
  }

  /** Cells of one row get neighbouring buckets, which a search then reads from one cache line. */
  private int bucket(int level, int column, int row) {
    long rowStart = ((row * 64L + level) * 0x9E3779B97F4A7C15L) >>> 32;
    return (int) (rowStart + column) & (buckets.length - 1);
  }

  private static int[] emptyBuckets(int count) {
    int[] empty = new int[count];
    Arrays.fill(empty, NONE);
    return empty;
  }

  /** Clamped, so that loops over cells end however far out a body has flown. */
  private static int cell(double coordinate, double cellsPerPixel) {
    return Math.max(-1 << 30, Math.min(1 << 30, (int) Math.floor(coordinate * cellsPerPixel)));
  }
}
