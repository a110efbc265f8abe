package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.shape.Tolerances;

/** C = |B's anchor - A's anchor| - length = 0, held rigidly or by a spring. */
public final class DistanceConstraint extends JointConstraint {
  public final Spring spring = new Spring(0, 0);
  public double length;

  private final ConstraintRow row = addRow();

  public DistanceConstraint(Anchor a, Anchor b) {
    super(a, b);
    length = distanceBetween(a, b);
  }

  static double distanceBetween(Anchor a, Anchor b) {
    Vec offset = b.position().minus(a.position());
    return Math.sqrt(offset.dot(offset));
  }

  /** Makes a row's error the distance between the anchors. */
  static void measureDistance(ConstraintRow row) {
    Anchor a = row.a;
    Anchor b = row.b;
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double distance = Math.sqrt(dx * dx + dy * dy);
    if (distance < Tolerances.ROUNDING) {
      row.setLinear(0, 1);
      return;
    }
    row.setLinear(dx / distance, dy / distance);
    // Moving across the line at speed u lengthens it by u² / distance a second, every second.
    double across =
        (b.body.vy - a.body.vy) * row.nx
            - (b.body.vx - a.body.vx) * row.ny
            + b.body.angularVelocity * (b.rx * row.nx + b.ry * row.ny)
            - a.body.angularVelocity * (a.rx * row.nx + a.ry * row.ny);
    row.curvature += across * across / Math.max(distance, 1);
  }

  @Override
  void prepareSprings(double h) {
    spring.prepare(h);
  }

  @Override
  void measure() {
    measureDistance(row);
    row.error -= length;
  }

  @Override
  void solve(Pass pass) {
    spring.solve(row, pass);
  }
}
