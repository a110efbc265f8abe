package dev.inlay.physics.internal.shape;

import org.jspecify.annotations.Nullable;

/** How a unit of mass lies when it is spread evenly over some fixtures. */
public final class MassData {
  public double centerX;
  public double centerY;

  /** The moment of inertia about the centre. */
  public double inertia;

  /** The farthest that a corner of a core is from the centre: what turning sweeps around. */
  public double swing;

  /** The farthest that any point is from the centre. */
  public double extent;

  private double area;
  private @Nullable ConvexShape scaled;

  /** Spreads the mass over the solid parts of a collider at this scale. */
  void measure(ColliderGeometry geometry, double scaleX, double scaleY) {
    area = 0;
    centerX = 0;
    centerY = 0;
    inertia = 0;
    for (int i = 0; i < geometry.size(); i++) {
      if (!geometry.part(i).sensor()) {
        add(shapeOf(geometry.part(i).hull(), scaleX, scaleY));
      }
    }
    if (area > 0) {
      centerX /= area;
      centerY /= area;
      // The parallel axis theorem moves the inertia from the origin to the centre.
      inertia = inertia / area - centerX * centerX - centerY * centerY;
    }
    swing = 0;
    extent = 0;
    for (int i = 0; i < geometry.size(); i++) {
      ConvexShape shape = shapeOf(geometry.part(i).hull(), scaleX, scaleY);
      for (int corner = 0; corner < shape.count; corner++) {
        double dx = shape.x(corner) - centerX;
        double dy = shape.y(corner) - centerY;
        double distance = Math.sqrt(dx * dx + dy * dy);
        swing = Math.max(swing, distance);
        extent = Math.max(extent, distance + shape.radius);
      }
    }
  }

  private ConvexShape shapeOf(Hull hull, double scaleX, double scaleY) {
    if (scaleX == 1 && scaleY == 1) {
      return hull.shape();
    }
    if (scaled == null) {
      scaled = new ConvexShape();
    }
    scaled.setScaled(hull, 0, 0, scaleX, scaleY);
    return scaled;
  }

  private void add(ConvexShape shape) {
    double x = shape.x(0);
    double y = shape.y(0);
    if (shape.count <= 2) {
      addCapsule(x, y, shape.x(shape.count - 1) - x, shape.y(shape.count - 1) - y, shape.radius);
      return;
    }
    for (int i = 1; i + 1 < shape.count; i++) {
      double ux = shape.x(i) - x;
      double uy = shape.y(i) - y;
      double vx = shape.x(i + 1) - x;
      double vy = shape.y(i + 1) - y;
      double gyration = (ux * ux + uy * uy + vx * vx + vy * vy - ux * vx - uy * vy) / 18;
      addPatch((ux * vy - uy * vx) / 2, x + (ux + vx) / 3, y + (uy + vy) / 3, gyration);
    }
  }

  /** A circle is a capsule of no length, and an edge weighs as a rod one pixel thick. */
  private void addCapsule(double x, double y, double dx, double dy, double radius) {
    double length = Math.sqrt(dx * dx + dy * dy);
    double width = radius == 0 ? 1 : 2 * radius;
    addPatch(length * width, x + dx / 2, y + dy / 2, (length * length + width * width) / 12);
    double ends = radius * radius / 2 + length * length / 4 + length * 4 * radius / (3 * Math.PI);
    addPatch(Math.PI * radius * radius, x + dx / 2, y + dy / 2, ends);
  }

  private void addPatch(double patchArea, double x, double y, double gyration) {
    area += patchArea;
    centerX += patchArea * x;
    centerY += patchArea * y;
    inertia += patchArea * (gyration + x * x + y * y);
  }
}
