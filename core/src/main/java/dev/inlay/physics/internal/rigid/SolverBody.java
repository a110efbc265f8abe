package dev.inlay.physics.internal.rigid;

/**
 * A body as constraints see it during one step: a velocity that impulses change, and how far the
 * body has moved since the step began. An immovable body has inverse masses of zero.
 */
public final class SolverBody {
  public double vx;
  public double vy;
  public double angularVelocity;

  // A locked axis has an inverse mass of zero, so there is one for each axis.
  public double invMassX;
  public double invMassY;
  public double invInertia;

  // The move of the centre, and the turn, so far in this step.
  public double dx;
  public double dy;
  public double deltaAngle;

  // The point that the body turns about, in the world, when the step began.
  public double centerX;
  public double centerY;

  int row;

  /** Whether the body is mobile and has no gravity, so that nothing is ground to it. */
  boolean weightless;

  /** Whether the body has a handler for some collision event. */
  boolean listens;

  double friction;
  double restitution;
  double ax;
  double ay;
  double angularAcceleration;

  /** The fraction of the velocity that drag leaves after one substep. */
  double damping;

  double maxSpeed;

  // The velocity that the body would have in this substep if no constraint acted on it.
  private double freeVx;
  private double freeVy;
  private double freeAngularVelocity;

  /** Becomes a body that moves at a constant velocity, whatever hits it. */
  public void setImmovable(double newVx, double newVy, double newAngularVelocity) {
    vx = newVx;
    vy = newVy;
    angularVelocity = newAngularVelocity;
    invMassX = 0;
    invMassY = 0;
    invInertia = 0;
    dx = 0;
    dy = 0;
    deltaAngle = 0;
    ax = 0;
    ay = 0;
    angularAcceleration = 0;
    damping = 1;
    maxSpeed = Double.POSITIVE_INFINITY;
  }

  /** Applies a linear impulse through the centre, and an angular impulse. */
  public void applyImpulse(double x, double y, double angular) {
    vx += invMassX * x;
    vy += invMassY * y;
    angularVelocity += invInertia * angular;
  }

  /** Semi-implicit Euler, first half: v = (v + a h) * damping. */
  void integrateVelocity(double h) {
    vx = (vx + ax * h) * damping;
    vy = (vy + ay * h) * damping;
    angularVelocity = (angularVelocity + angularAcceleration * h) * damping;
    limitSpeed();
    freeVx = vx;
    freeVy = vy;
    freeAngularVelocity = angularVelocity;
  }

  /**
   * Integrates the velocity, and warm starts every constraint on this body at once.
   *
   * <p>A warm start applies the impulses of the previous substep again. As long as no constraint
   * has changed its direction, their sum is the change that they made then: v - vFree. That saves
   * one pass over the contacts in three.
   */
  void integrateVelocityAndWarmStart(double h) {
    double changeX = vx - freeVx;
    double changeY = vy - freeVy;
    double angularChange = angularVelocity - freeAngularVelocity;
    integrateVelocity(h);
    vx += changeX;
    vy += changeY;
    angularVelocity += angularChange;
  }

  /** Semi-implicit Euler, second half: x += v h. */
  void integratePosition(double h) {
    double time = h * speedScale();
    dx += vx * time;
    dy += vy * time;
    deltaAngle += angularVelocity * h;
  }

  void limitSpeed() {
    double scale = speedScale();
    vx *= scale;
    vy *= scale;
  }

  /** The factor that brings the speed within its maximum. */
  private double speedScale() {
    double squared = vx * vx + vy * vy;
    return squared > maxSpeed * maxSpeed ? maxSpeed / Math.sqrt(squared) : 1;
  }
}
