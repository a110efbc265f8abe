package dev.inlay.physics;

import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.WheelConstraint;

/**
 * A wheel on a suspension: body B spins freely, and slides on a spring along an axis of body A.
 *
 * <pre>{@code
 * physics().joints().wheel(chassis.body(), wheel.body()).setMotor(20, 200_000);
 * }</pre>
 */
public final class WheelJoint extends Joint {
  private final WheelConstraint constraint;

  WheelJoint(JointRegistry registry, WheelConstraint constraint) {
    super(registry, constraint, "wheel");
    this.constraint = constraint;
  }

  /** The unit direction of the axis in the world now. It turns with body A. */
  public Vec axis() {
    return constraint.axis.direction();
  }

  /** How far the wheel has moved along the axis since the joint was made, in pixels. */
  public double translation() {
    return constraint.axis.translation();
  }

  /**
   * Tunes the suspension, by default 5 Hz with a damping ratio of 0.7.
   *
   * @param frequency in hertz, above 0: how often the wheel and the chassis would bounce on this
   *     spring alone, so a chassis that is much heavier than its wheels needs a higher one
   * @param dampingRatio 0 swings on, and 1 settles as fast as it can without overshooting
   */
  public void setSpring(double frequency, double dampingRatio) {
    configure(constraint.spring, frequency, dampingRatio);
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
   * Turns the wheel clockwise at this speed, with at most this torque. A speed of 0 makes a brake.
   * By default there is no motor.
   */
  public void setMotor(double radiansPerSecond, double maxTorque) {
    configure(constraint.motor, radiansPerSecond, "maximum motor torque", maxTorque);
  }

  /** Undoes {@link #setMotor}. */
  public void clearMotor() {
    setMotor(0, 0);
  }
}
