package dev.inlay.physics.internal.joint;

/** |B's anchor - A's anchor| ≤ length, which is the upper bound of the limit. */
public final class RopeConstraint extends JointConstraint {
  public final Limit limit = new Limit(addRow(), addRow());

  private final ConstraintRow distance = new ConstraintRow(a, b);

  public RopeConstraint(Anchor a, Anchor b) {
    super(a, b);
    limit.upper = DistanceConstraint.distanceBetween(a, b);
  }

  @Override
  void measure() {
    DistanceConstraint.measureDistance(distance);
    limit.measure(distance);
  }

  @Override
  void solve(Pass pass) {
    limit.solve(pass);
  }
}
