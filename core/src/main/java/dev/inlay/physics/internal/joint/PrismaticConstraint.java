package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;

/**
 * C = (offset across the axis, B's angle - A's angle - reference) = 0, with a motor and a limit on
 * the offset along the axis.
 */
public final class PrismaticConstraint extends JointConstraint {
  public final SlideAxis axis;
  public final Motor motor = new Motor(addRow());
  public final Limit limit = new Limit(addRow(), addRow());

  private final ConstraintRow across = addRow();
  private final ConstraintRow turning = addRow();
  private final RowBlock block = new RowBlock(across, turning, null);
  private final double referenceAngle;

  public PrismaticConstraint(Anchor a, Anchor b, Vec direction) {
    super(a, b);
    axis = new SlideAxis(a, b, direction);
    referenceAngle = b.rotation() - a.rotation();
  }

  @Override
  void measure() {
    axis.measure(motor.row, across);
    limit.measure(motor.row);
    turning.setAngular(Anchor.wrap(b.angle - a.angle - referenceAngle));
    block.factor();
  }

  @Override
  void solve(Pass pass) {
    motor.solve(pass);
    limit.solve(pass);
    block.solve(pass);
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
