package dev.inlay.physics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds pieces by their ranges. It is a set of hashed grids whose cells are powers of two in size.
 * A piece sits in a single cell, that of its top-left corner on a level where it would fit in a
 * cell, so moving it takes constant time whatever its size.
 */
final class Grid {
  private static final double SMALLEST_CELL = 32;

  /** Cells are square unless a piece is this many times as long as it is wide, as a floor is. */
  private static final double THIN = 8;

  /** One grid, and the pieces that are in it. */
  static final class Level {
    private final int number;
    private final double width;
    private final double height;
    private final List<Piece> pieces = new ArrayList<>();

    private Level(int number, double width, double height) {
      this.number = number;
      this.width = width;
      this.height = height;
    }
  }

  private final List<Level> levels = new ArrayList<>();
  private @Nullable Piece[] buckets = new Piece[64];
  private int size;

  /** Adds the piece, or files it anew after its range has changed. */
  void put(Piece piece) {
    Level level = levelFor(piece.range);
    long column = cell(piece.range.left, level.width);
    long row = cell(piece.range.top, level.height);
    if (level == piece.level && column == piece.column && row == piece.row) {
      return;
    }
    remove(piece);
    if (2 * ++size > buckets.length) {
      buckets = new Piece[2 * buckets.length];
      levels.forEach(each -> each.pieces.forEach(member -> link(each, member)));
    }
    piece.level = level;
    piece.column = column;
    piece.row = row;
    piece.indexInLevel = level.pieces.size();
    level.pieces.add(piece);
    link(level, piece);
  }

  void remove(Piece piece) {
    Level level = piece.level;
    if (level == null) {
      return;
    }
    if (piece.previousInBucket == null) {
      buckets[bucket(level, piece.column, piece.row)] = piece.nextInBucket;
    } else {
      piece.previousInBucket.nextInBucket = piece.nextInBucket;
    }
    if (piece.nextInBucket != null) {
      piece.nextInBucket.previousInBucket = piece.previousInBucket;
    }
    Piece last = level.pieces.remove(level.pieces.size() - 1);
    if (last != piece) {
      last.indexInLevel = piece.indexInLevel;
      level.pieces.set(last.indexInLevel, last);
    }
    piece.level = null;
    piece.previousInBucket = null;
    piece.nextInBucket = null;
    size--;
  }

  /** Adds each piece whose range meets the area to {@code found}, once. */
  void find(Box area, List<Piece> found) {
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      List<Piece> pieces = level.pieces;
      double columns = (area.right - area.left) / level.width + 2;
      if (columns * ((area.bottom - area.top) / level.height + 2) < pieces.size()) {
        findInCells(level, area, found);
      } else {
        for (int j = 0; j < pieces.size(); j++) {
          if (pieces.get(j).range.meets(area)) {
            found.add(pieces.get(j));
          }
        }
      }
    }
  }

  private Level levelFor(Box range) {
    double width = SMALLEST_CELL;
    while (width < range.longerSide()) {
      width *= 2;
    }
    double height = width;
    while (width / THIN >= Math.max(SMALLEST_CELL, range.right - range.left)
        && Double.isFinite(width)) {
      width /= THIN;
    }
    while (height / THIN >= Math.max(SMALLEST_CELL, range.bottom - range.top)
        && Double.isFinite(height)) {
      height /= THIN;
    }
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i).width == width && levels.get(i).height == height) {
        return levels.get(i);
      }
    }
    levels.add(new Level(levels.size(), width, height));
    return levels.get(levels.size() - 1);
  }

  private void findInCells(Level level, Box area, List<Piece> found) {
    long firstColumn = cell(area.left, level.width) - 1;
    long lastColumn = cell(area.right, level.width);
    long lastRow = cell(area.bottom, level.height);
    for (long row = cell(area.top, level.height) - 1; row <= lastRow; row++) {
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

  private void link(Level level, Piece piece) {
    int bucket = bucket(level, piece.column, piece.row);
    Piece first = buckets[bucket];
    piece.previousInBucket = null;
    piece.nextInBucket = first;
    if (first != null) {
      first.previousInBucket = piece;
    }
    buckets[bucket] = piece;
  }

  /** Cells of one row get neighbouring buckets, which a search then reads from one cache line. */
  private int bucket(Level level, long column, long row) {
    long rowStart = ((row * 64 + level.number) * 0x9E3779B97F4A7C15L) >>> 32;
    return (int) (rowStart + column) & (buckets.length - 1);
  }

  /** Clamped, so that loops over cells end however far out a body has flown. */
  private static long cell(double coordinate, double cellSize) {
    return (long) Math.max(-1e18, Math.min(1e18, Math.floor(coordinate / cellSize)));
  }
}
