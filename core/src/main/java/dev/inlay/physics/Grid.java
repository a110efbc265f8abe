package dev.inlay.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds pieces by their ranges. It is a set of hashed grids whose cells are powers of two in size.
 * A piece sits in a single cell, that of its top-left corner on a level where it would fit in a
 * cell, so moving it takes constant time whatever its size.
 */
final class Grid {
  private static final double SMALLEST_CELL = 32;

  /** Cells are square unless a piece is this many times as long as it is wide, as a floor is. */
  private static final double THIN = 8;

  private static final int NONE = -1;

  // The numbers of each piece. Its level counts from 1, so that a new row is in none.
  private static final int LEVEL = 0;
  private static final int COLUMN = 1;
  private static final int ROW = 2;
  private static final int NEXT = 3;
  private static final int PREVIOUS = 4;
  private static final int INDEX_IN_LEVEL = 5;
  private static final int STRIDE = 6;

  /** One grid, and the pieces that are in it. */
  private record Level(int number, double width, double height, IntList pieces) {}

  private final Boxes ranges;
  private final Box range = new Box();
  private final List<Level> levels = new ArrayList<>();
  private int[] places = {};
  private int[] buckets = emptyBuckets(64);
  private int size;

  Grid(Boxes ranges) {
    this.ranges = ranges;
  }

  /** Adds the piece, or files it anew after its range has changed. */
  void put(int piece) {
    int at = STRIDE * piece;
    if (at >= places.length) {
      places = Arrays.copyOf(places, 2 * (at + STRIDE));
    }
    ranges.read(piece, range);
    Level level = levelFor(range);
    int column = cell(range.left, level.width);
    int row = cell(range.top, level.height);
    if (isIn(piece, level, column, row)) {
      return;
    }
    if (places[at + LEVEL] == level.number) {
      unlink(piece);
    } else {
      remove(piece);
      if (2 * ++size > buckets.length) {
        rehash();
      }
      places[at + LEVEL] = level.number;
      places[at + INDEX_IN_LEVEL] = level.pieces.size();
      level.pieces.add(piece);
    }
    places[at + COLUMN] = column;
    places[at + ROW] = row;
    link(piece);
  }

  void remove(int piece) {
    int at = STRIDE * piece;
    if (at >= places.length || places[at + LEVEL] == 0) {
      return;
    }
    unlink(piece);
    IntList pieces = levels.get(places[at + LEVEL] - 1).pieces;
    int last = pieces.removeLast();
    if (last != piece) {
      places[STRIDE * last + INDEX_IN_LEVEL] = places[at + INDEX_IN_LEVEL];
      pieces.set(places[at + INDEX_IN_LEVEL], last);
    }
    places[at + LEVEL] = 0;
    size--;
  }

  /** Adds each piece whose range meets the area to {@code found}, once. */
  void find(Box area, IntList found) {
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      IntList pieces = level.pieces;
      double columns = (area.right - area.left) / level.width + 2;
      if (columns * ((area.bottom - area.top) / level.height + 2) < pieces.size()) {
        findInCells(level, area, found);
      } else {
        for (int j = 0; j < pieces.size(); j++) {
          if (ranges.isWithin(pieces.get(j), area, 0)) {
            found.add(pieces.get(j));
          }
        }
      }
    }
  }

  private Level levelFor(Box box) {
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
    levels.add(new Level(levels.size() + 1, width, height, new IntList()));
    return levels.get(levels.size() - 1);
  }

  private void findInCells(Level level, Box area, IntList found) {
    int firstColumn = cell(area.left, level.width) - 1;
    int lastColumn = cell(area.right, level.width);
    int lastRow = cell(area.bottom, level.height);
    for (int row = cell(area.top, level.height) - 1; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        int piece = buckets[bucket(level.number, column, row)];
        for (; piece != NONE; piece = places[STRIDE * piece + NEXT]) {
          if (isIn(piece, level, column, row) && ranges.isWithin(piece, area, 0)) {
            found.add(piece);
          }
        }
      }
    }
  }

  private boolean isIn(int piece, Level level, int column, int row) {
    int at = STRIDE * piece;
    return places[at + COLUMN] == column
        && places[at + ROW] == row
        && places[at + LEVEL] == level.number;
  }

  private void link(int piece) {
    int bucket = bucketOf(piece);
    int first = buckets[bucket];
    places[STRIDE * piece + PREVIOUS] = NONE;
    places[STRIDE * piece + NEXT] = first;
    if (first != NONE) {
      places[STRIDE * first + PREVIOUS] = piece;
    }
    buckets[bucket] = piece;
  }

  private void unlink(int piece) {
    int previous = places[STRIDE * piece + PREVIOUS];
    int next = places[STRIDE * piece + NEXT];
    if (previous == NONE) {
      buckets[bucketOf(piece)] = next;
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
      for (int i = 0; i < level.pieces.size(); i++) {
        link(level.pieces.get(i));
      }
    }
  }

  private int bucketOf(int piece) {
    int at = STRIDE * piece;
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
  private static int cell(double coordinate, double cellSize) {
    return Math.max(-1 << 30, Math.min(1 << 30, (int) Math.floor(coordinate / cellSize)));
  }
}
