package dev.inlay.physics.internal.joint;

/** C = (B's anchor - A's anchor, B's angle - A's angle - reference) = 0, solved as one block. */
public final class WeldConstraint extends JointConstraint {
  private final ConstraintRow alongX = addRow();
  private final ConstraintRow alongY = addRow();
  private final ConstraintRow turning = addRow();
  private final RowBlock block = new RowBlock(alongX, alongY, turning);
  private final double referenceAngle;

  public WeldConstraint(Anchor a, Anchor b) {
    super(a, b);
    referenceAngle = b.rotation() - a.rotation();
  }

  @Override
  void measure() {
    alongX.setLinear(1, 0);
    alongY.setLinear(0, 1);
    turning.setAngular(Anchor.wrap(b.angle - a.angle - referenceAngle));
    block.factor();
  }

  @Override
  void solve(Pass pass) {
    block.solve(pass);
  }
}
