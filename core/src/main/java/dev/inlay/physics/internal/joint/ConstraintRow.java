package dev.inlay.physics.internal.joint;

import dev.inlay.physics.internal.rigid.Softness;

/**
 * One scalar constraint between two bodies: a row J of the Jacobian, with its error C and its
 * accumulated impulse λ. A linear row acts along a direction n, and an angular row has n = 0.
 *
 * <pre>
 * dC/dt = J v = (vB - vA) · n + wB * armB - wA * armA
 * effective mass m = 1 / (J M⁻¹ Jᵀ)
 * </pre>
 */
final class ConstraintRow {
  // The fastest that an error is corrected, so that a teleport cannot drag a body through a wall.
  private static final double MAX_LINEAR_CORRECTION = 2000;
  private static final double MAX_ANGULAR_CORRECTION = 30;

  final Anchor a;
  final Anchor b;
  double nx;
  double ny;
  double error;
  double impulse;

  /**
   * d²C/dt² at constant velocities, which is not zero since anchors move on arcs. Aiming each
   * substep along the chord of the arc keeps a swinging body from losing energy, as in RATTLE
   * (Andersen, 1983).
   */
  double curvature;

  /** Kept by a {@link Spring} from the push of a substep to its relax. */
  double springBias;

  private double armA;
  private double armB;
  private boolean angular;

  ConstraintRow(Anchor a, Anchor b) {
    this.a = a;
    this.b = b;
  }

  /** Becomes C = angle of B - angle of A, less a constant. */
  void setAngular(double newError) {
    angular = true;
    armA = 1;
    armB = 1;
    error = newError;
  }

  /** Becomes C = (B's anchor - A's anchor) · n, for a unit vector n that does not turn. */
  void setLinear(double directionX, double directionY) {
    nx = directionX;
    ny = directionY;
    armA = a.rx * ny - a.ry * nx;
    armB = b.rx * ny - b.ry * nx;
    error = (b.x - a.x) * nx + (b.y - a.y) * ny;
    curvature = b.centripetalAcceleration(nx, ny) - a.centripetalAcceleration(nx, ny);
  }

  /** As {@link #setLinear}, for a direction that turns with A. A's arm then ends at B's anchor. */
  void setSliding(double directionX, double directionY) {
    setLinear(directionX, directionY);
    armA += (b.x - a.x) * ny - (b.y - a.y) * nx;
    curvature = 0;
  }

  /** Takes another row's Jacobian and error, and keeps its own impulse. */
  void copyFrom(ConstraintRow other) {
    angular = other.angular;
    nx = other.nx;
    ny = other.ny;
    armA = other.armA;
    armB = other.armB;
    error = other.error;
    curvature = other.curvature;
  }

  /**
   * The accumulated impulse as a pure torque on B. A linear row acts at B's anchor, so has none.
   */
  double angularImpulse() {
    return angular ? impulse : 0;
  }

  /** J v. */
  double velocity() {
    return (b.body.vx - a.body.vx) * nx
        + (b.body.vy - a.body.vy) * ny
        + b.body.angularVelocity * armB
        - a.body.angularVelocity * armA;
  }

  /** J M⁻¹ Jᵀ: the velocity that this row gains from a unit impulse along the other. */
  double coupling(ConstraintRow other) {
    return (a.body.invMassX + b.body.invMassX) * nx * other.nx
        + (a.body.invMassY + b.body.invMassY) * ny * other.ny
        + a.body.invInertia * armA * other.armA
        + b.body.invInertia * armB * other.armB;
  }

  /** The bias that corrects an error at this rate, and follows the arc of a substep of length h. */
  double bias(double positionError, double biasRate, double h) {
    double most = angular ? MAX_ANGULAR_CORRECTION : MAX_LINEAR_CORRECTION;
    return Math.max(-most, Math.min(most, positionError * biasRate)) + curvature * h / 2;
  }

  /** λ = clamp(massScale * (λ₀ - m * (J v + bias)), min, max). See {@link Softness}. */
  void solve(double bias, double massScale, double min, double max) {
    double k = coupling(this);
    double total = k > 0 ? massScale * (impulse - (velocity() + bias) / k) : 0;
    add(Math.max(min, Math.min(max, total)) - impulse);
  }

  /** Adds to the accumulated impulse, and applies what was added. */
  void add(double change) {
    impulse += change;
    apply(change);
  }

  /** v += M⁻¹ Jᵀ amount. */
  void apply(double amount) {
    a.body.applyImpulse(-amount * nx, -amount * ny, -amount * armA);
    b.body.applyImpulse(amount * nx, amount * ny, amount * armB);
  }
}
