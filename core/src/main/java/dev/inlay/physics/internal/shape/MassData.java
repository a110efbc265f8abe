package dev.inlay.physics.internal.shape;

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

  public void measure(Fixture[] fixtures) {
    area = 0;
    centerX = 0;
    centerY = 0;
    inertia = 0;
    for (Fixture fixture : fixtures) {
      if (!fixture.sensor) {
        add(fixture.local);
      }
    }
    if (area > 0) {
      centerX /= area;
      centerY /= area;
      inertia = inertia / area - centerX * centerX - centerY * centerY;
    }
    swing = 0;
    extent = 0;
    for (Fixture fixture : fixtures) {
      for (int i = 0; i < fixture.local.count; i++) {
        double dx = fixture.local.x(i) - centerX;
        double dy = fixture.local.y(i) - centerY;
        double distance = Math.sqrt(dx * dx + dy * dy);
        swing = Math.max(swing, distance);
        extent = Math.max(extent, distance + fixture.local.radius);
      }
    }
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
