package dev.inlay.physics.internal.joint;

import dev.inlay.physics.internal.rigid.Softness;

/**
 * How one pass treats a joint's rigid rows. A push corrects their errors like a stiff spring. A
 * relax only stops the errors from changing.
 */
final class Pass {
  /** The length of the substep, in seconds. */
  double h;

  double massScale = 1;
  private double biasRate;

  /** True for a push, and false for a relax. */
  boolean corrects;

  void setCorrecting(Softness softness, double substep) {
    h = substep;
    corrects = true;
    biasRate = softness.biasRate;
    massScale = softness.massScale;
  }

  void setRelaxing(double substep) {
    h = substep;
  }

  double bias(ConstraintRow row, double error) {
    return corrects ? row.bias(error, biasRate, h) : 0;
  }

  /** Holds a row's error at zero. */
  void solve(ConstraintRow row) {
    row.solve(bias(row, row.error), massScale, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
