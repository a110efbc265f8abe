package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.physics.internal.joint.DistanceConstraint;
import dev.inlay.physics.internal.joint.JointRegistry;

/**
 * Keeps two points a set length apart, as a rod or as a spring.
 *
 * <pre>{@code
 * physics().joints().distance(ceiling.body(), lamp.body()).setSpring(2, 0.1);
 * }</pre>
 */
public final class DistanceJoint extends Joint {
  private final DistanceConstraint constraint;

  DistanceJoint(JointRegistry registry, DistanceConstraint constraint) {
    super(registry, constraint, "distance");
    this.constraint = constraint;
  }

  /** The length at rest, in pixels; at first the distance between the anchors. */
  public double length() {
    return constraint.length;
  }

  /** Sets the length at rest, in pixels. */
  public void setLength(double pixels) {
    constraint.wakeIf(Arguments.notNegative("length", this, pixels) != constraint.length);
    constraint.length = pixels;
  }

  /**
   * Makes the joint a spring. By default it is a rigid rod.
   *
   * @param frequency in hertz, above 0: how often the two bodies would bounce on this spring alone,
   *     whatever their masses
   * @param dampingRatio 0 swings on, and 1 settles as fast as it can without overshooting
   */
  public void setSpring(double frequency, double dampingRatio) {
    configure(constraint.spring, frequency, dampingRatio);
  }

  /** Makes the joint a rigid rod again. */
  public void clearSpring() {
    constraint.wakeIf(constraint.spring.frequency != 0);
    constraint.spring.frequency = 0;
  }
}
