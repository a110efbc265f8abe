package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.PointerConstraint;
import dev.inlay.physics.internal.shape.Vectors;

/**
 * Pulls a point of a body toward a target by a spring, for dragging with the mouse or a finger. The
 * body still collides, and keeps its velocity when the joint is removed.
 *
 * <pre>{@code
 * PointerJoint grip = physics().joints().pointer(crate.body(), down.worldPosition());
 * grip.setTarget(input().pointer().worldPosition());
 * }</pre>
 */
public final class PointerJoint extends Joint {
  private final PointerConstraint constraint;

  PointerJoint(JointRegistry registry, PointerConstraint constraint) {
    super(registry, constraint, "pointer");
    this.constraint = constraint;
  }

  /** The point in the world that the body is pulled to; at first the point where it is held. */
  public Vec target() {
    return constraint.target;
  }

  /** Moves the target, in world coordinates. */
  public void setTarget(Vec point) {
    constraint.wakeIf(!Vectors.finite("target", this, point).equals(constraint.target));
    constraint.target = point;
  }

  /** The hardest that the joint pulls; by default 20,000 times the body's mass when it was made. */
  public double maxForce() {
    return constraint.maxForce;
  }

  /** Sets the hardest that the joint pulls. To lift a body, that must exceed mass times gravity. */
  public void setMaxForce(double force) {
    constraint.wakeIf(Arguments.notNegative("maximum force", this, force) != constraint.maxForce);
    constraint.maxForce = force;
  }

  /**
   * Tunes the pull, by default 5 Hz with a damping ratio of 0.7.
   *
   * @param frequency in hertz, above 0: how often the body would bounce about the target, whatever
   *     its mass
   * @param dampingRatio 0 swings on, and 1 settles as fast as it can without overshooting
   */
  public void setSpring(double frequency, double dampingRatio) {
    configure(constraint.spring, frequency, dampingRatio);
  }
}
