package dev.inlay.tilemap.internal.render;

/** A rectangle that grows to hold what it is given, without garbage. */
final class Extent {
  float left;
  float top;
  float right;
  float bottom;

  Extent() {
    clear();
  }

  void clear() {
    left = Float.POSITIVE_INFINITY;
    top = Float.POSITIVE_INFINITY;
    right = Float.NEGATIVE_INFINITY;
    bottom = Float.NEGATIVE_INFINITY;
  }

  void add(float otherLeft, float otherTop, float otherRight, float otherBottom) {
    // It seldom grows, and a store that is skipped makes no later call wait.
    if (otherLeft < left) {
      left = otherLeft;
    }
    if (otherTop < top) {
      top = otherTop;
    }
    if (otherRight > right) {
      right = otherRight;
    }
    if (otherBottom > bottom) {
      bottom = otherBottom;
    }
  }

  void add(Extent other, float x, float y) {
    add(other.left + x, other.top + y, other.right + x, other.bottom + y);
  }

  float width() {
    return right - left;
  }

  float height() {
    return bottom - top;
  }
}
