package dev.inlay.physics.internal.joint;

import dev.inlay.physics.internal.rigid.Softness;

/** A damped spring that is given by its frequency, so that it suits bodies of any mass. */
public final class Spring {
  /** In hertz. Zero stands for no spring: the joint is rigid. */
  public double frequency;

  public double dampingRatio;

  final Softness softness = new Softness();

  Spring(double frequency, double dampingRatio) {
    this.frequency = frequency;
    this.dampingRatio = dampingRatio;
  }

  /**
   * An implicit step adds ω h / 2 to the damping ratio, which is taken off here so that an undamped
   * spring swings on. A spring that is stiff for its substep keeps that damping, to stay stable.
   */
  void prepare(double h) {
    double omega = 2 * Math.PI * frequency;
    double implicitDamping = omega * h / 2;
    double leastDamping = implicitDamping * Math.min(1, omega * h);
    softness.set(omega, Math.max(dampingRatio, leastDamping) - implicitDamping, h);
  }

  /**
   * The bias that pulls a row's error toward zero. A spring's energy is real, so both passes solve
   * the same equation, with the error that the substep began with.
   */
  double bias(ConstraintRow row, Pass pass) {
    if (pass.corrects) {
      row.springBias = softness.biasRate * row.error;
    }
    return row.springBias;
  }

  void solve(ConstraintRow row, Pass pass) {
    if (frequency == 0) {
      pass.solve(row);
    } else {
      row.solve(
          bias(row, pass), softness.massScale, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }
}
