package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.RopeConstraint;

/**
 * Keeps two points at most a set length apart. The rope has no mass and collides with nothing.
 *
 * <pre>{@code
 * physics().joints().rope(crane.body(), ball.body()).setLength(120);
 * }</pre>
 */
public final class RopeJoint extends Joint {
  private final RopeConstraint constraint;

  RopeJoint(JointRegistry registry, RopeConstraint constraint) {
    super(registry, constraint, "rope");
    this.constraint = constraint;
  }

  /** The greatest distance, in pixels; at first the distance between the anchors. */
  public double length() {
    return constraint.limit.upper;
  }

  /** Sets the greatest distance, in pixels. A little change in each step makes a winch. */
  public void setLength(double pixels) {
    configure(
        constraint.limit, Double.NEGATIVE_INFINITY, Arguments.notNegative("length", this, pixels));
  }
}
