package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.joint.JointConstraint;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.Limit;
import dev.inlay.physics.internal.joint.Motor;
import dev.inlay.physics.internal.joint.Spring;

/**
 * A link between two bodies under {@link Solver#REALISTIC}. {@link Joints} makes them.
 *
 * <pre>{@code
 * Joint hinge = physics().joints().revolute(wall.body(), door.body(), pivot);
 * hinge.setBreakForce(50_000);
 * door.on(JointBroken.class, broken -> door.kill());
 * }</pre>
 *
 * <p>A joint lasts until it is removed, breaks, or either body leaves the scene. Changing it after
 * that has no effect. Settings count from the next step, and wake the bodies. Forces are in mass
 * times pixels per second squared, and torques in force times pixels. Setters throw {@link
 * IllegalArgumentException} for NaN and for values out of range.
 */
public abstract sealed class Joint
    permits DistanceJoint,
        PointerJoint,
        PrismaticJoint,
        RevoluteJoint,
        RopeJoint,
        WeldJoint,
        WheelJoint {
  private final JointRegistry registry;
  private final JointConstraint joint;
  private final String kind;

  Joint(JointRegistry registry, JointConstraint joint, String kind) {
    this.registry = registry;
    this.joint = joint;
    this.kind = kind;
  }

  /** The first of the two bodies that the joint was made with. */
  public final Body bodyA() {
    return joint.a.state.handle;
  }

  /** The second of the two bodies. A pointer joint has one body, which is both A and B. */
  public final Body bodyB() {
    return joint.b.state.handle;
  }

  /** Where the joint holds body A now, in the world. For a pointer joint, this is the target. */
  public final Vec anchorA() {
    return joint.positionA();
  }

  /** Where the joint holds body B now, in the world. */
  public final Vec anchorB() {
    return joint.b.position();
  }

  /**
   * The force that the joint put on body B, with its motor, spring and limits, as a mean over the
   * latest step. Body A got the opposite. While the bodies sleep, it keeps its last value.
   */
  public final Vec force() {
    return joint.force();
  }

  /** The clockwise torque that the joint put on body B about its anchor, as for {@link #force}. */
  public final double torque() {
    return joint.torque();
  }

  /** The force above which the joint breaks; infinite by default. */
  public final double breakForce() {
    return joint.breakForce;
  }

  /**
   * Makes the joint break in the first step in which the length of {@link #force} exceeds this.
   * Both entities then emit {@link JointBroken}. Infinity makes the joint unbreakable again.
   */
  public final void setBreakForce(double force) {
    joint.wakeIf(notNegativeOrInfinite("break force", force) < joint.breakForce);
    joint.breakForce = force;
  }

  /** The torque above which the joint breaks; infinite by default. */
  public final double breakTorque() {
    return joint.breakTorque;
  }

  /** As {@link #setBreakForce}, for {@link #torque} in either direction. */
  public final void setBreakTorque(double torque) {
    joint.wakeIf(notNegativeOrInfinite("break torque", torque) < joint.breakTorque);
    joint.breakTorque = torque;
  }

  /** Whether the two bodies collide with each other; false by default. */
  public final boolean isCollideConnected() {
    return joint.collideConnected();
  }

  /**
   * Lets the two bodies collide with each other, unless another joint between them forbids that.
   * Sensors report overlaps either way.
   */
  public final void setCollideConnected(boolean collide) {
    registry.setCollideConnected(joint, collide);
  }

  /** False once the joint has been removed, has broken, or has lost one of its bodies. */
  public final boolean isAttached() {
    return registry.isAttached(joint);
  }

  /** Frees the bodies from the next step on, with no event. A second call does nothing. */
  public final void remove() {
    registry.remove(joint);
  }

  @Override
  public final String toString() {
    return joint.a.entity == joint.b.entity
        ? "the %s joint on %s".formatted(kind, joint.b.entity)
        : "the %s joint between %s and %s".formatted(kind, joint.a.entity, joint.b.entity);
  }

  final void configure(Spring spring, double frequency, double dampingRatio) {
    Arguments.positive("spring frequency", this, frequency);
    Arguments.notNegative("damping ratio", this, dampingRatio);
    joint.wakeIf(frequency != spring.frequency || dampingRatio != spring.dampingRatio);
    spring.frequency = frequency;
    spring.dampingRatio = dampingRatio;
  }

  final void configure(Motor motor, double speed, String strength, double maximum) {
    Arguments.finite("motor speed", this, speed);
    Arguments.notNegative(strength, this, maximum);
    joint.wakeIf(speed != motor.speed || maximum != motor.maxForce);
    motor.speed = speed;
    motor.maxForce = maximum;
  }

  final void configure(Limit limit, double lower, double upper) {
    if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw Arguments.invalid(
          "range", this, "from a lower limit to an upper limit", lower + " to " + upper);
    }
    joint.wakeIf(lower != limit.lower || upper != limit.upper);
    limit.lower = lower;
    limit.upper = upper;
  }

  private double notNegativeOrInfinite(String what, double value) {
    if (!(value >= 0)) {
      throw Arguments.invalid(what, this, "0 or more", value);
    }
    return value;
  }
}
