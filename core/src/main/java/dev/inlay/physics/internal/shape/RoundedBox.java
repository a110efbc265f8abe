package dev.inlay.physics.internal.shape;

/**
 * The direct path for upright boxes, circles and upright capsules. Each of those is a box with
 * rounded corners, and so is the Minkowski difference of any two: its half extents and its radius
 * are the sums of theirs. Two shapes touch where the offset between their centres lies on that
 * difference, so a distance is that of a point, and a sweep is a ray cast (Ericson, "Real-Time
 * Collision Detection", 5.5.7).
 */
public final class RoundedBox {
  // The half extents of the core, and how far the shape reaches beyond the core.
  public double halfWidth;
  public double halfHeight;
  public double radius;

  // The outward unit normal that the latest distance or hit found.
  public double nx;
  public double ny;

  /** Becomes the difference of two upright shapes, given by their bounds and their summed radii. */
  public void setDifference(Aabb a, Aabb b, double radii) {
    set(
        coreExtent((a.right - a.left + (b.right - b.left)) / 2, radii),
        coreExtent((a.bottom - a.top + (b.bottom - b.top)) / 2, radii),
        radii);
  }

  public void set(double newHalfWidth, double newHalfHeight, double newRadius) {
    halfWidth = newHalfWidth;
    halfHeight = newHalfHeight;
    radius = newRadius;
  }

  /** The signed distance of a point from the surface. Sets the normal; a tie is vertical. */
  public double distance(double x, double y) {
    double outX = Math.abs(x) - halfWidth;
    double outY = Math.abs(y) - halfHeight;
    if (outX > 0 && outY > 0) {
      double length = Math.sqrt(outX * outX + outY * outY);
      nx = Math.copySign(outX / length, x);
      ny = Math.copySign(outY / length, y);
      return length - radius;
    }
    boolean horizontal = outX > outY;
    nx = horizontal ? (x < 0 ? -1 : 1) : 0;
    ny = horizontal ? 0 : (y > 0 ? 1 : -1);
    return (horizontal ? outX : outY) - radius;
  }

  /** How far a point must go along a unit normal to be wholly beyond the shape. */
  public double depthAlong(double x, double y, double normalX, double normalY) {
    double reach = Math.abs(normalX) * halfWidth + Math.abs(normalY) * halfHeight + radius;
    return reach - (x * normalX + y * normalY);
  }

  /**
   * The fraction of a move at which a point meets the surface, or -1 if the point never gets deeper
   * than {@code allowedDepth}. The point must start no deeper than that. A hit sets the normal.
   */
  public double sweep(double x, double y, double dx, double dy, double allowedDepth) {
    if (entry(x, y, dx, dy, -allowedDepth) < 0) {
      return -1;
    }
    double time = Math.max(0, entry(x, y, dx, dy, 0));
    if (radius > 0) {
      distance(x + dx * time, y + dy * time);
      return dx * nx + dy * ny < 0 ? time : -1;
    }
    // The face that is crossed last. Where corner meets corner, the vertical normal wins.
    double gapX = Math.abs(x + dx * time) - halfWidth;
    double gapY = Math.abs(y + dy * time) - halfHeight;
    boolean vertical = y * dy < 0 && gapY >= Math.min(gapX, 0) - allowedDepth;
    nx = vertical ? 0 : (x < 0 ? -1 : 1);
    ny = vertical ? (y < 0 ? -1 : 1) : 0;
    return time;
  }

  /** When a moving point first lies inside the shape grown by a margin, from 0 to 1, or -1. */
  private double entry(double x, double y, double dx, double dy, double margin) {
    double reach = radius + margin;
    double limitX = halfWidth + reach;
    double limitY = halfHeight + reach;
    if ((dx == 0 && Math.abs(x) >= limitX) || (dy == 0 && Math.abs(y) >= limitY)) {
      return -1;
    }
    double enter = 0;
    double exit = 1;
    if (dx != 0) {
      double inverse = 1 / dx;
      enter = Math.max(enter, (-Math.copySign(limitX, dx) - x) * inverse);
      exit = Math.min(exit, (Math.copySign(limitX, dx) - x) * inverse);
    }
    if (dy != 0) {
      double inverse = 1 / dy;
      enter = Math.max(enter, (-Math.copySign(limitY, dy) - y) * inverse);
      exit = Math.min(exit, (Math.copySign(limitY, dy) - y) * inverse);
    }
    if (enter >= exit) {
      return -1;
    }
    double atX = x + dx * enter;
    double atY = y + dy * enter;
    if (reach <= 0 || Math.abs(atX) < halfWidth || Math.abs(atY) < halfHeight) {
      return enter;
    }
    // The point has entered the square around a corner, where only the corner's circle is solid.
    double fromX = atX - Math.copySign(halfWidth, atX);
    double fromY = atY - Math.copySign(halfHeight, atY);
    double excess = fromX * fromX + fromY * fromY - reach * reach;
    if (excess < 0) {
      return enter;
    }
    double approach = -(fromX * dx + fromY * dy);
    double discriminant = approach * approach - (dx * dx + dy * dy) * excess;
    if (approach <= 0 || discriminant <= 0) {
      return -1;
    }
    double time = enter + excess / (approach + Math.sqrt(discriminant));
    return time < 1 ? time : -1;
  }

  /** Bounds are rounded, so the core of a circle could otherwise come out a little over zero. */
  private static double coreExtent(double halfBounds, double radii) {
    return halfBounds - radii < 1e-9 ? 0 : halfBounds - radii;
  }
}
