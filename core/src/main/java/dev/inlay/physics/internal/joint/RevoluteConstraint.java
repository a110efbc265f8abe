package dev.inlay.physics.internal.joint;

/** C = B's anchor - A's anchor = 0, with a motor and a limit on the angle between the bodies. */
public final class RevoluteConstraint extends JointConstraint {
  public final Motor motor = new Motor(addRow());
  public final Limit limit = new Limit(addRow(), addRow());

  private final ConstraintRow alongX = addRow();
  private final ConstraintRow alongY = addRow();
  private final RowBlock pivot = new RowBlock(alongX, alongY, null);
  private final double referenceAngle;

  public RevoluteConstraint(Anchor a, Anchor b) {
    super(a, b);
    referenceAngle = b.rotation() - a.rotation();
  }

  /** How far B has turned on A since the joint was made. */
  public double angle() {
    return nearLimits(b.rotation() - a.rotation() - referenceAngle);
  }

  @Override
  void measure() {
    motor.row.setAngular(nearLimits(b.angle - a.angle - referenceAngle));
    limit.measure(motor.row);
    alongX.setLinear(1, 0);
    alongY.setLinear(0, 1);
    pivot.factor();
  }

  @Override
  void solve(Pass pass) {
    motor.solve(pass);
    limit.solve(pass);
    pivot.solve(pass);
  }

  @Override
  boolean hasRunningMotor() {
    return motor.isRunning();
  }

  /** Whole turns do not count against limits that are less than a turn apart. */
  private double nearLimits(double angle) {
    if (limit.upper - limit.lower >= 2 * Math.PI) {
      return angle;
    }
    double middle = (limit.lower + limit.upper) / 2;
    return middle + Anchor.wrap(angle - middle);
  }
}
