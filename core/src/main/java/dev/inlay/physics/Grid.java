package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds pieces by their ranges. It is a stack of hashed grids, each with cells twice as wide as the
 * one below. A piece sits in a single cell, that of its top-left corner on the lowest level where
 * it would fit in a cell, so moving it takes constant time whatever its size.
 */
final class Grid {
  private static final double SMALLEST_CELL = 32;
  private static final int TOP_LEVEL = 48;

  private final List<List<Piece>> levels = new ArrayList<>();
  private @Nullable Piece[] buckets = new Piece[64];
  private int size;

  /** Adds the piece, or files it anew after its range has changed. */
  void put(Piece piece) {
    int level = 0;
    while (level < TOP_LEVEL && cellSize(level) < piece.range.longerSide()) {
      level++;
    }
    long column = cell(piece.range.left, level);
    long row = cell(piece.range.top, level);
    if (level == piece.level && column == piece.column && row == piece.row) {
      return;
    }
    remove(piece);
    while (levels.size() <= level) {
      levels.add(new ArrayList<>());
    }
    if (2 * ++size > buckets.length) {
      buckets = new Piece[2 * buckets.length];
      levels.forEach(pieces -> pieces.forEach(this::link));
    }
    piece.level = level;
    piece.column = column;
    piece.row = row;
    piece.indexInLevel = levels.get(level).size();
    levels.get(level).add(piece);
    link(piece);
  }

  void remove(Piece piece) {
    if (piece.level < 0) {
      return;
    }
    if (piece.previousInBucket == null) {
      buckets[bucket(piece.level, piece.column, piece.row)] = piece.nextInBucket;
    } else {
      piece.previousInBucket.nextInBucket = piece.nextInBucket;
    }
    if (piece.nextInBucket != null) {
      piece.nextInBucket.previousInBucket = piece.previousInBucket;
    }
    List<Piece> pieces = levels.get(piece.level);
    Piece last = pieces.remove(pieces.size() - 1);
    if (last != piece) {
      last.indexInLevel = piece.indexInLevel;
      pieces.set(last.indexInLevel, last);
    }
    piece.level = -1;
    size--;
  }

  /** Adds each piece whose range meets the area to {@code found}, once. */
  void find(Box area, List<Piece> found) {
    for (int level = 0; level < levels.size(); level++) {
      List<Piece> pieces = levels.get(level);
      double cell = cellSize(level);
      double cells = ((area.right - area.left) / cell + 2) * ((area.bottom - area.top) / cell + 2);
      if (cells < pieces.size() && level < TOP_LEVEL) {
        findInCells(level, area, found);
      } else {
        for (int i = 0; i < pieces.size(); i++) {
          if (pieces.get(i).range.meets(area)) {
            found.add(pieces.get(i));
          }
        }
      }
    }
  }

  private void findInCells(int level, Box area, List<Piece> found) {
    long firstColumn = cell(area.left, level) - 1;
    long lastColumn = cell(area.right, level);
    long lastRow = cell(area.bottom, level);
    for (long row = cell(area.top, level) - 1; row <= lastRow; row++) {
      for (long column = firstColumn; column <= lastColumn; column++) {
        Piece piece = buckets[bucket(level, column, row)];
        for (; piece != null; piece = piece.nextInBucket) {
          boolean here = piece.column == column && piece.row == row && piece.level == level;
          if (here && piece.range.meets(area)) {
            found.add(piece);
          }
        }
      }
    }
  }

  private void link(Piece piece) {
    int bucket = bucket(piece.level, piece.column, piece.row);
    Piece first = buckets[bucket];
    piece.previousInBucket = null;
    piece.nextInBucket = first;
    if (first != null) {
      first.previousInBucket = piece;
    }
    buckets[bucket] = piece;
  }

  /** Cells of one row get neighbouring buckets, which a search then reads from one cache line. */
  private int bucket(int level, long column, long row) {
    long rowStart = ((row * 64 + level) * 0x9E3779B97F4A7C15L) >>> 32;
    return (int) (rowStart + column) & (buckets.length - 1);
  }

  private static double cellSize(int level) {
    return SMALLEST_CELL * (1L << level);
  }

  /** Clamped, so that loops over cells end however far out a body has flown. */
  private static long cell(double coordinate, int level) {
    return (long) Math.max(-1e18, Math.min(1e18, Math.floor(coordinate / cellSize(level))));
  }
}
