package dev.inlay.physics;

import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.RevoluteConstraint;

/**
 * A hinge: pins two bodies together at a point that both turn about.
 *
 * <pre>{@code
 * RevoluteJoint knee = physics().joints().revolute(thigh.body(), shin.body(), pivot);
 * knee.setLimits(0, Math.toRadians(140));
 * }</pre>
 */
public final class RevoluteJoint extends Joint {
  private final RevoluteConstraint constraint;

  RevoluteJoint(JointRegistry registry, RevoluteConstraint constraint) {
    super(registry, constraint, "revolute");
    this.constraint = constraint;
  }

  /**
   * How far body B has turned clockwise on body A since the joint was made, in radians. Whole turns
   * count, except between limits that are less than a turn apart.
   */
  public double angle() {
    return constraint.angle();
  }

  /**
   * Keeps {@link #angle} between two values, in radians. Either may be infinite. By default there
   * are no limits.
   */
  public void setLimits(double lower, double upper) {
    configure(constraint.limit, lower, upper);
  }

  /** Undoes {@link #setLimits}. */
  public void clearLimits() {
    setLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * Turns body B clockwise on body A at this speed, with at most this torque. A speed of 0 makes a
   * brake. By default there is no motor.
   */
  public void setMotor(double radiansPerSecond, double maxTorque) {
    configure(constraint.motor, radiansPerSecond, "maximum motor torque", maxTorque);
  }

  /** Undoes {@link #setMotor}. */
  public void clearMotor() {
    setMotor(0, 0);
  }
}
