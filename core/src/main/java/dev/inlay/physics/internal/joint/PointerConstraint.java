package dev.inlay.physics.internal.joint;

import dev.inlay.geom.Vec;

/**
 * C = B's anchor - target = 0, held by a spring whose force has a maximum. Both anchors are on the
 * one body, and the first is no more than a placeholder for the immovable target.
 */
public final class PointerConstraint extends JointConstraint {
  /** The default maximum force, for each unit of the body's mass. */
  private static final double DEFAULT_MAX_ACCELERATION = 20_000;

  public final Spring spring = new Spring(5, 0.7);
  public Vec target;
  public double maxForce;

  private final ConstraintRow alongX = addRow();
  private final ConstraintRow alongY = addRow();
  private final RowBlock block = new RowBlock(alongX, alongY, null);

  public PointerConstraint(Anchor held) {
    super(held.placeholder(), held);
    target = held.position();
    maxForce = DEFAULT_MAX_ACCELERATION * held.state.mass;
  }

  @Override
  public Vec positionA() {
    return target;
  }

  @Override
  void prepareSprings(double h) {
    spring.prepare(h);
  }

  @Override
  void measure() {
    a.x = target.x();
    a.y = target.y();
    alongX.setLinear(1, 0);
    alongY.setLinear(0, 1);
    block.factor();
  }

  @Override
  void solve(Pass pass) {
    block.solve(spring.bias(alongX, pass), spring.bias(alongY, pass), 0, spring.softness.massScale);
    double impulse = Math.sqrt(alongX.impulse * alongX.impulse + alongY.impulse * alongY.impulse);
    if (impulse > maxForce * pass.h) {
      double excess = 1 - maxForce * pass.h / impulse;
      alongX.add(-excess * alongX.impulse);
      alongY.add(-excess * alongY.impulse);
    }
  }
}
