package dev.inlay.physics.internal.rigid;

/**
 * The coefficients that make a constraint act as a damped spring, whatever the masses are (Catto,
 * "Soft Constraints", GDC 2011, in the form that Box2D v3 uses).
 *
 * <p>For angular frequency ω, damping ratio ζ and substep h, an implicit Euler step of the spring
 * gives the accumulated impulse λ from the previous λ₀, the effective mass m, the velocity v and
 * the position error C:
 *
 * <pre>
 * λ = massScale * (λ₀ - m * (v + biasRate * C))
 * biasRate = ω / (2ζ + hω)
 * massScale = c / (1 + c), where c = hω * (2ζ + hω)
 * </pre>
 *
 * <p>At rest under a force F, the spring gives by F / (m ω²).
 */
public final class Softness {
  /** The fraction of the position error that is corrected in a second. */
  public double biasRate;

  /** From 0 for no constraint at all to 1 for a rigid one. */
  public double massScale = 1;

  public void set(double omega, double dampingRatio, double h) {
    double sum = 2 * dampingRatio + h * omega;
    double c = h * omega * sum;
    biasRate = omega == 0 ? 0 : omega / sum;
    massScale = c / (1 + c);
  }
}
