package dev.inlay.graphics;

import dev.inlay.graphics.internal.paint.Painter;

/** Covers a rectangle with copies of a sprite, of which those at the edges are cut to fit. */
final class Tiling {
  /** Rounding must not leave a sliver of one more copy. */
  private static final double SLIVER = 1e-7;

  private Tiling() {}

  /**
   * Draws the copies that can show. One of them has its top left at the rectangle's plus the shift.
   */
  static void fill(
      Painter painter,
      Sprite tile,
      double x,
      double y,
      double width,
      double height,
      double tileWidth,
      double tileHeight,
      double shiftX,
      double shiftY) {
    if (tileWidth <= 0 || tileHeight <= 0) {
      return;
    }
    double[] visible = painter.visibleEdges();
    double startX = x + shiftX;
    double startY = y + shiftY;
    long firstColumn = first(Math.max(x, visible[0]) - startX, tileWidth);
    long firstRow = first(Math.max(y, visible[1]) - startY, tileHeight);
    long endColumn = end(Math.min(x + width, visible[2]) - startX, tileWidth);
    long endRow = end(Math.min(y + height, visible[3]) - startY, tileHeight);
    for (long row = firstRow; row < endRow; row++) {
      double tileY = startY + (double) row * tileHeight;
      double top = Math.max(y, tileY);
      double bottom = Math.min(y + height, tileY + tileHeight);
      for (long column = firstColumn; column < endColumn; column++) {
        double tileX = startX + (double) column * tileWidth;
        double left = Math.max(x, tileX);
        double right = Math.min(x + width, tileX + tileWidth);
        tile.drawPart(
            painter,
            (left - tileX) / tileWidth,
            (top - tileY) / tileHeight,
            (right - tileX) / tileWidth,
            (bottom - tileY) / tileHeight,
            left,
            top,
            right - left,
            bottom - top);
      }
    }
  }

  /** The length of part 0, 1 or 2 of a strip whose caps shrink only where they must. */
  static double span(int part, double start, double end, double length) {
    double squeeze = start + end > length ? length / (start + end) : 1;
    return part == 1 ? Math.max(0, length - start - end) : (part == 0 ? start : end) * squeeze;
  }

  /** The number of the copy that this distance from copy 0 falls in. */
  static long first(double distance, double size) {
    return (long) Math.floor(distance / size + SLIVER);
  }

  /** The number of the first copy that begins at or beyond this distance from copy 0. */
  static long end(double distance, double size) {
    return (long) Math.ceil(distance / size - SLIVER);
  }
}
