package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.shape.ConvexShape;

/**
 * A rectangle at any angle, by its centre, its unit axes u and v = (-uy, ux), and its half extents
 * along them. With a radius, it is a circle instead.
 */
final class OrientedBox {
  double x;
  double y;
  double radius;
  double ux;
  double uy;
  double halfU;
  double halfV;

  static boolean canDescribe(ConvexShape shape) {
    return shape.rectangle || (shape.count == 1 && shape.radius > 0);
  }

  boolean isCircle() {
    return radius > 0;
  }

  /** Becomes a rectangle or a circle. */
  void set(ConvexShape shape) {
    x = shape.x(0);
    y = shape.y(0);
    radius = shape.radius;
    if (shape.rectangle) {
      double halfDiagonalX = (shape.x(2) - x) / 2;
      double halfDiagonalY = (shape.y(2) - y) / 2;
      x += halfDiagonalX;
      y += halfDiagonalY;
      ux = shape.normalX(0);
      uy = shape.normalY(0);
      halfU = Math.abs(halfDiagonalX * ux + halfDiagonalY * uy);
      halfV = Math.abs(halfDiagonalY * ux - halfDiagonalX * uy);
    }
  }

  /** Turns it about the origin, and then moves it. */
  void place(double cos, double sin, double dx, double dy) {
    double turnedX = cos * x - sin * y;
    y = sin * x + cos * y + dy;
    x = turnedX + dx;
    double turnedUx = cos * ux - sin * uy;
    uy = sin * ux + cos * uy;
    ux = turnedUx;
  }
}
