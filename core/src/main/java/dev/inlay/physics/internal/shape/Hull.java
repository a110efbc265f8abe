package dev.inlay.physics.internal.shape;

import dev.inlay.geom.Vec;
import java.util.List;

/**
 * All points within a radius of a convex core, which is a point, a segment or a polygon wound
 * clockwise. Every collider is made of these.
 */
public final class Hull {
  private final double[] coordinates;
  private final double radius;
  private final ConvexShape shape = new ConvexShape();

  public Hull(List<Vec> corners, double radius) {
    this.radius = radius;
    coordinates = new double[2 * corners.size()];
    for (int i = 0; i < corners.size(); i++) {
      coordinates[2 * i] = corners.get(i).x();
      coordinates[2 * i + 1] = corners.get(i).y();
    }
    shape.setScaled(this, 0, 0, 1, 1);
    shape.findBounds(1, 0, shape);
  }

  /** The hull with its normals and bounds. It is shared, and must not be changed. */
  public ConvexShape shape() {
    return shape;
  }

  /** How many corners the core has. */
  public int count() {
    return coordinates.length / 2;
  }

  /** A corner's x. */
  public double x(int corner) {
    return coordinates[2 * corner];
  }

  /** A corner's y. */
  public double y(int corner) {
    return coordinates[2 * corner + 1];
  }

  /** How far the shape reaches beyond its core. */
  public double radius() {
    return radius;
  }
}
