package dev.inlay.physics;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.PrismaticConstraint;

/**
 * A slider: body B moves along an axis of body A, and neither turns on the other.
 *
 * <pre>{@code
 * PrismaticJoint lift = physics().joints().prismatic(shaft.body(), cabin.body(), Vec.UP);
 * lift.setLimits(0, 200);
 * lift.setMotor(40, 100_000);
 * }</pre>
 */
public final class PrismaticJoint extends Joint {
  private final PrismaticConstraint constraint;

  PrismaticJoint(JointRegistry registry, PrismaticConstraint constraint) {
    super(registry, constraint, "prismatic");
    this.constraint = constraint;
  }

  /** The unit direction of the axis in the world now. It turns with body A. */
  public Vec axis() {
    return constraint.axis.direction();
  }

  /** How far body B has slid along the axis since the joint was made, in pixels. */
  public double translation() {
    return constraint.axis.translation();
  }

  /**
   * Keeps {@link #translation} between two values, in pixels. Either may be infinite. By default
   * there are no limits.
   */
  public void setLimits(double lower, double upper) {
    configure(constraint.limit, lower, upper);
  }

  /** Undoes {@link #setLimits}. */
  public void clearLimits() {
    setLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /**
   * Drives body B along the axis at this speed, with at most this force. A speed of 0 makes a
   * brake. By default there is no motor.
   */
  public void setMotor(double pixelsPerSecond, double maxForce) {
    configure(constraint.motor, pixelsPerSecond, "maximum motor force", maxForce);
  }

  /** Undoes {@link #setMotor}. */
  public void clearMotor() {
    setMotor(0, 0);
  }
}
