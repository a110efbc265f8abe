package dev.inlay.physics.internal.shape;

/** A hull that has been put somewhere, with its face normals. As a box, it is its own bounds. */
public class ConvexShape extends Aabb {
  /**
   * Numbers for each corner: its x and y, then the outward normal of the face that starts there.
   */
  public static final int STRIDE = 4;

  public double[] corners = new double[4 * STRIDE];
  public int count;
  public double radius;

  /** Whether it is exactly its own bounds, as most tiles and characters are. */
  public boolean uprightBox;

  /** Whether it is such a box, or one that has been turned. */
  public boolean rectangle;

  /**
   * Becomes the hull, moved by an offset, stretched from the origin, and neither turned nor moved.
   */
  public final void setScaled(
      Hull hull, double offsetX, double offsetY, double scaleX, double scaleY) {
    resize(hull.count());
    radius = hull.radius() * Math.min(Math.abs(scaleX), Math.abs(scaleY));
    boolean mirrored = scaleX * scaleY < 0;
    for (int i = 0; i < count; i++) {
      int source = mirrored ? count - 1 - i : i;
      corners[STRIDE * i] = (hull.x(source) + offsetX) * scaleX;
      corners[STRIDE * i + 1] = (hull.y(source) + offsetY) * scaleY;
    }
    uprightBox = count == 4;
    for (int i = 0; i < count; i++) {
      double dx = x(next(i)) - x(i);
      double dy = y(next(i)) - y(i);
      double length = Math.sqrt(dx * dx + dy * dy);
      uprightBox &= dx == 0 || dy == 0;
      corners[STRIDE * i + 2] = length == 0 ? 0 : dy / length;
      corners[STRIDE * i + 3] = length == 0 ? -1 : -dx / length;
    }
    rectangle = uprightBox;
  }

  /** Becomes {@code source}, which may be this itself, turned and then moved. */
  public final void setPlaced(ConvexShape source, double cos, double sin, double x, double y) {
    resize(source.count);
    radius = source.radius;
    rectangle = source.rectangle;
    uprightBox = source.uprightBox && (sin == 0 || cos == 0);
    double[] from = source.corners;
    double[] to = corners;
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int at = 0, end = STRIDE * count; at < end; at += STRIDE) {
      double px = cos * from[at] - sin * from[at + 1] + x;
      double py = sin * from[at] + cos * from[at + 1] + y;
      double nx = cos * from[at + 2] - sin * from[at + 3];
      double ny = sin * from[at + 2] + cos * from[at + 3];
      to[at] = px;
      to[at + 1] = py;
      to[at + 2] = nx;
      to[at + 3] = ny;
      minX = Math.min(minX, px);
      minY = Math.min(minY, py);
      maxX = Math.max(maxX, px);
      maxY = Math.max(maxY, py);
    }
    set(minX - radius, minY - radius, maxX + radius, maxY + radius);
  }

  /** Finds the bounds that it would have if it were turned. */
  public final void findBounds(double cos, double sin, Aabb into) {
    into.set(
        coreMin(cos, -sin) - radius, coreMin(sin, cos) - radius, reach(cos, -sin), reach(sin, cos));
  }

  /** Becomes a circle around the mean of another shape's corners. */
  public final void setMiddleOf(ConvexShape source, double newRadius) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < source.count; i++) {
      x += source.x(i) / source.count;
      y += source.y(i) / source.count;
    }
    setCircle(x, y, newRadius);
  }

  /** Becomes a circle. */
  public final void setCircle(double x, double y, double newRadius) {
    count = 1;
    uprightBox = false;
    rectangle = false;
    radius = newRadius;
    corners[0] = x;
    corners[1] = y;
    set(x - radius, y - radius, x + radius, y + radius);
  }

  /** Whether it is an upright box, a circle or an upright capsule; see {@link RoundedBox}. */
  public final boolean isUpright() {
    return uprightBox || count == 1 || (count == 2 && radius > 0 && (x(0) == x(1) || y(0) == y(1)));
  }

  public final double x(int corner) {
    return corners[STRIDE * corner];
  }

  public final double y(int corner) {
    return corners[STRIDE * corner + 1];
  }

  public final double normalX(int face) {
    return corners[STRIDE * face + 2];
  }

  public final double normalY(int face) {
    return corners[STRIDE * face + 3];
  }

  /** A point has no faces, and a segment has one on each side. */
  public final int faces() {
    return count == 1 ? 0 : count;
  }

  public final int next(int corner) {
    return corner + 1 == count ? 0 : corner + 1;
  }

  /** The least that any corner of the core reaches along the direction. */
  public final double coreMin(double dx, double dy) {
    double[] c = corners;
    double least = c[0] * dx + c[1] * dy;
    if (count == 4) {
      // Unrolled for boxes, which are most of what a game has.
      return Math.min(
          Math.min(least, c[4] * dx + c[5] * dy),
          Math.min(c[8] * dx + c[9] * dy, c[12] * dx + c[13] * dy));
    }
    for (int i = 1; i < count; i++) {
      least = Math.min(least, x(i) * dx + y(i) * dy);
    }
    return least;
  }

  /** The most that the whole shape reaches along the unit direction. */
  public final double reach(double dx, double dy) {
    return radius - coreMin(-dx, -dy);
  }

  /** The gap to {@code other} along a unit normal that points from it to this. */
  public final double gapAlong(ConvexShape other, double nx, double ny) {
    return coreMin(nx, ny) - radius - other.reach(nx, ny);
  }

  public final int farthestCorner(double dx, double dy) {
    return best(0, dx, dy);
  }

  public final int faceToward(double dx, double dy) {
    return best(2, dx, dy);
  }

  /** Whether one of its faces has this outward normal. */
  public final boolean hasFace(double nx, double ny) {
    int face = faceToward(nx, ny);
    return count > 1 && normalX(face) * nx + normalY(face) * ny > 1 - 1e-9;
  }

  /** How far along a face its nearest point to (x, y) lies, from 0 to 1. */
  public final double nearestOnFace(int face, double x, double y) {
    double ex = x(next(face)) - x(face);
    double ey = y(next(face)) - y(face);
    double along = (x - x(face)) * ex + (y - y(face)) * ey;
    double squared = ex * ex + ey * ey;
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }

  public final double xOnFace(int face, double fraction) {
    return x(face) + (x(next(face)) - x(face)) * fraction;
  }

  public final double yOnFace(int face, double fraction) {
    return y(face) + (y(next(face)) - y(face)) * fraction;
  }

  /** Whether the point is inside, or at most {@code margin} outside. */
  public final boolean contains(double x, double y, double margin) {
    if (x < left - margin || x > right + margin || y < top - margin || y > bottom + margin) {
      return false;
    }
    boolean inCore = count > 2;
    double reach = radius + margin;
    for (int i = 0; i < count; i++) {
      inCore &= (x - x(i)) * normalX(i) + (y - y(i)) * normalY(i) <= 0;
      double fraction = nearestOnFace(i, x, y);
      double dx = x - xOnFace(i, fraction);
      double dy = y - yOnFace(i, fraction);
      if (dx * dx + dy * dy <= reach * reach) {
        return true;
      }
    }
    return inCore;
  }

  private int best(int offset, double dx, double dy) {
    double[] c = corners;
    int best = 0;
    double most = c[offset] * dx + c[offset + 1] * dy;
    for (int i = 1; i < count; i++) {
      double along = c[STRIDE * i + offset] * dx + c[STRIDE * i + offset + 1] * dy;
      if (along > most) {
        most = along;
        best = i;
      }
    }
    return best;
  }

  private void resize(int newCount) {
    count = newCount;
    if (corners.length < STRIDE * count) {
      corners = new double[STRIDE * count];
    }
  }
}
