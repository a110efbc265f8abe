package dev.inlay.level;

import dev.inlay.check.Arguments;

/** A rectangle of cells, given by its first column and row and its size. */
public record CellArea(int x, int y, int width, int height) {
  /** How far from the origin, in cells, an area may reach. Sums of two such numbers fit an int. */
  public static final int REACH = 1 << 29;

  public static final CellArea EMPTY = new CellArea(0, 0, 0, 0);

  /** Refuses a negative size, and cells beyond {@link #REACH}. */
  public CellArea {
    if (width < 0 || height < 0) {
      throw Arguments.invalid("area's size", "at least 0x0", width + "x" + height);
    }
    if (x < -REACH || y < -REACH || (long) x + width > REACH || (long) y + height > REACH) {
      throw Arguments.refused(
          "%sx%s cells at (%s, %s) reach more than %s cells from the origin."
              .formatted(width, height, x, y, REACH));
    }
  }

  /** The first column past the area. */
  public int right() {
    return x + width;
  }

  /** The first row past the area. */
  public int bottom() {
    return y + height;
  }

  /** Whether the area holds no cell. */
  public boolean isEmpty() {
    return width == 0 || height == 0;
  }

  /** Whether the cell lies inside. */
  public boolean contains(int column, int row) {
    return column >= x && column < right() && row >= y && row < bottom();
  }

  /** The smallest area that holds the cells of both. */
  public CellArea union(CellArea other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    int left = Math.min(x, other.x);
    int top = Math.min(y, other.y);
    return new CellArea(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }
}
