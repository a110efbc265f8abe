package dev.inlay.aseprite.internal;

/** A rectangle of whole pixels on the canvas. The right and bottom edges lie outside it. */
record Area(int left, int top, int right, int bottom) {
  static final Area EMPTY = new Area(0, 0, 0, 0);

  /** The part of the canvas that a rectangle covers. */
  static Area onCanvas(Header canvas, int x, int y, long width, long height) {
    Area area =
        new Area(
            Math.max(0, x),
            Math.max(0, y),
            (int) Math.min(canvas.width(), x + width),
            (int) Math.min(canvas.height(), y + height));
    return area.right > area.left && area.bottom > area.top ? area : EMPTY;
  }

  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  int pixels() {
    return width() * height();
  }

  boolean isEmpty() {
    return right == left;
  }

  Area union(Area other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Area(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
