package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;

/**
 * C = offset across the axis = 0, with a spring and a limit on the offset along the axis, and a
 * motor on the angle between the bodies.
 */
public final class WheelConstraint extends JointConstraint {
  public final SlideAxis axis;
  public final Spring spring = new Spring(5, 0.7);
  public final Motor motor = new Motor(addRow());
  public final Limit limit = new Limit(addRow(), addRow());

  private final ConstraintRow along = addRow();
  private final ConstraintRow across = addRow();

  public WheelConstraint(Anchor a, Anchor b, Vec direction) {
    super(a, b);
    axis = new SlideAxis(a, b, direction);
    motor.row.setAngular(0);
  }

  @Override
  void prepareSprings(double h) {
    spring.prepare(h);
  }

  @Override
  void measure() {
    axis.measure(along, across);
    limit.measure(along);
  }

  @Override
  void solve(Pass pass) {
    motor.solve(pass);
    spring.solve(along, pass);
    limit.solve(pass);
    pass.solve(across);
  }

  @Override
  boolean slides() {
    return true;
  }

  @Override
  boolean hasRunningMotor() {
    return motor.isRunning();
  }
}
