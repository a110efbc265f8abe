package dev.inlay.physics.internal.shape;

/** An upright rectangle that is changed in place. */
public class Aabb {
  public double left;
  public double top;
  public double right;
  public double bottom;

  public final void set(double newLeft, double newTop, double newRight, double newBottom) {
    left = newLeft;
    top = newTop;
    right = newRight;
    bottom = newBottom;
  }

  /** Becomes all that {@code from} covers while it moves, with a margin. */
  public final void setSwept(Aabb from, double dx, double dy, double margin) {
    // Each half is the move or zero, found without a branch on its direction.
    set(
        from.left + (dx - Math.abs(dx)) / 2 - margin,
        from.top + (dy - Math.abs(dy)) / 2 - margin,
        from.right + (dx + Math.abs(dx)) / 2 + margin,
        from.bottom + (dy + Math.abs(dy)) / 2 + margin);
  }

  public final void include(Aabb other) {
    set(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public final boolean meets(Aabb other) {
    return isWithin(other, 0);
  }

  /** Whether the gap is at most the margin on both axes; a negative margin asks for overlap. */
  public final boolean isWithin(Aabb other, double margin) {
    return left - other.right <= margin
        && other.left - right <= margin
        && top - other.bottom <= margin
        && other.top - bottom <= margin;
  }

  public final boolean holds(Aabb other) {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }

  public final double middleX() {
    return (left + right) / 2;
  }

  public final double middleY() {
    return (top + bottom) / 2;
  }

  public final double longerSide() {
    return right - left > bottom - top ? right - left : bottom - top;
  }
}
