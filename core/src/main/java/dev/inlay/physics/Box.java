package dev.inlay.physics;

/** An upright rectangle that is changed in place. */
class Box {
  double left;
  double top;
  double right;
  double bottom;

  final void set(double newLeft, double newTop, double newRight, double newBottom) {
    left = newLeft;
    top = newTop;
    right = newRight;
    bottom = newBottom;
  }

  /** Becomes all that {@code from} covers while it moves, with a margin. */
  final void setSwept(Box from, double dx, double dy, double margin) {
    // Each half is the move or zero, found without a branch on its direction.
    set(
        from.left + (dx - Math.abs(dx)) / 2 - margin,
        from.top + (dy - Math.abs(dy)) / 2 - margin,
        from.right + (dx + Math.abs(dx)) / 2 + margin,
        from.bottom + (dy + Math.abs(dy)) / 2 + margin);
  }

  final void include(Box other) {
    set(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  final boolean meets(Box other) {
    return isWithin(other, 0);
  }

  /** Whether the gap is at most the margin on both axes; a negative margin asks for overlap. */
  final boolean isWithin(Box other, double margin) {
    return left - other.right <= margin
        && other.left - right <= margin
        && top - other.bottom <= margin
        && other.top - bottom <= margin;
  }

  final boolean holds(Box other) {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }

  final double longerSide() {
    return right - left > bottom - top ? right - left : bottom - top;
  }
}
