package dev.inlay.physics;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Transform;
import dev.inlay.ecs.World;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.joint.Anchor;
import dev.inlay.physics.internal.joint.DistanceConstraint;
import dev.inlay.physics.internal.joint.JointConstraint;
import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.PointerConstraint;
import dev.inlay.physics.internal.joint.PrismaticConstraint;
import dev.inlay.physics.internal.joint.RevoluteConstraint;
import dev.inlay.physics.internal.joint.RopeConstraint;
import dev.inlay.physics.internal.joint.WeldConstraint;
import dev.inlay.physics.internal.joint.WheelConstraint;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.physics.internal.shape.Vectors;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Makes and lists the joints of one scene, which must use {@link Solver#REALISTIC}.
 *
 * <pre>{@code
 * physics().joints().rope(hook.body(), lamp.body());
 * physics().joints().revolute(post.body(), plank.body(), plank.position());
 * }</pre>
 *
 * <p>Add the bodies to the scene and put them in place first: a joint keeps them as they are when
 * it is made. Points and directions are in world coordinates. A joint moves only {@link
 * BodyType#ACTIVE} bodies. A body of any other type is a fixed support, needs no collider, and
 * takes its end of the joint along when the game moves it.
 *
 * <p>Each method that makes a joint throws {@link IllegalStateException} under the arcade solver,
 * and {@link IllegalArgumentException} if a body is not in this scene, the two are the same, or
 * neither is active.
 */
public final class Joints {
  private final World world;
  private final JointRegistry registry;
  private final Supplier<Solver> solver;

  Joints(World world, JointRegistry registry, Supplier<Solver> solver) {
    this.world = world;
    this.registry = registry;
    this.solver = solver;
  }

  /** A rod between the positions of two bodies, which {@link DistanceJoint#setSpring} softens. */
  public DistanceJoint distance(Body a, Body b) {
    return distance(a, positionOf(a), b, positionOf(b));
  }

  /** A rod between a point on each of two bodies. */
  public DistanceJoint distance(Body a, Vec anchorA, Body b, Vec anchorB) {
    checkPair(a, b);
    return add(DistanceJoint::new, new DistanceConstraint(anchor(a, anchorA), anchor(b, anchorB)));
  }

  /** A rope between the positions of two bodies, which is just taut. */
  public RopeJoint rope(Body a, Body b) {
    return rope(a, positionOf(a), b, positionOf(b));
  }

  /** A rope between a point on each of two bodies, which is just taut. */
  public RopeJoint rope(Body a, Vec anchorA, Body b, Vec anchorB) {
    checkPair(a, b);
    return add(RopeJoint::new, new RopeConstraint(anchor(a, anchorA), anchor(b, anchorB)));
  }

  /** A hinge about a point, which need not lie within either body. */
  public RevoluteJoint revolute(Body a, Body b, Vec pivot) {
    checkPair(a, b);
    return add(RevoluteJoint::new, new RevoluteConstraint(anchor(a, pivot), anchor(b, pivot)));
  }

  /** A slider on which {@code b} moves along a direction, which is of any length but zero. */
  public PrismaticJoint prismatic(Body a, Body b, Vec axis) {
    checkPair(a, b);
    Vec point = positionOf(b);
    return add(
        PrismaticJoint::new,
        new PrismaticConstraint(anchor(a, point), anchor(b, point), checkAxis(axis)));
  }

  /** A weld at the position of {@code b}. */
  public WeldJoint weld(Body a, Body b) {
    return weld(a, b, positionOf(b));
  }

  /** A weld at a point, about which its {@link Joint#torque} is measured. */
  public WeldJoint weld(Body a, Body b, Vec point) {
    checkPair(a, b);
    return add(WeldJoint::new, new WeldConstraint(anchor(a, point), anchor(b, point)));
  }

  /** A wheel that spins about its position, with a suspension along the chassis's own down. */
  public WheelJoint wheel(Body chassis, Body wheel) {
    double angle = entityOf(chassis).transform().worldRotation();
    return wheel(chassis, wheel, new Vec(-Trigonometry.sin(angle), Trigonometry.cos(angle)));
  }

  /** A wheel with a suspension along a direction, which is of any length but zero. */
  public WheelJoint wheel(Body chassis, Body wheel, Vec axis) {
    checkPair(chassis, wheel);
    Vec hub = positionOf(wheel);
    return add(
        WheelJoint::new,
        new WheelConstraint(anchor(chassis, hub), anchor(wheel, hub), checkAxis(axis)));
  }

  /** Takes hold of an active body at a point, which then follows {@link PointerJoint#setTarget}. */
  public PointerJoint pointer(Body body, Vec point) {
    Anchor held = anchor(body, point);
    if (body.type() != BodyType.ACTIVE) {
      throw Arguments.refused(
          "A pointer joint moves only an ACTIVE body, but %s is %s. Call setType(BodyType.ACTIVE) first."
              .formatted(body, body.type()));
    }
    return add(PointerJoint::new, new PointerConstraint(held));
  }

  /** The scene's joints as they are now, oldest first. */
  public List<Joint> all() {
    return registry.find(joint -> true);
  }

  /** The joints that hold a body now, oldest first. */
  public List<Joint> of(Body body) {
    Objects.requireNonNull(body, "body");
    return registry.find(joint -> joint.bodyA() == body || joint.bodyB() == body);
  }

  private <C extends JointConstraint, J extends Joint> J add(
      BiFunction<JointRegistry, C, J> handleOf, C constraint) {
    J joint = handleOf.apply(registry, constraint);
    if (solver.get() != Solver.REALISTIC) {
      throw new IllegalStateException(
          "Cannot make %s: the arcade solver has no joints. Call physics().setSolver(Solver.REALISTIC) first."
              .formatted(joint));
    }
    registry.add(joint, constraint);
    return joint;
  }

  private void checkPair(Body a, Body b) {
    if (entityOf(a) == entityOf(b)) {
      throw Arguments.refused(
          "A joint needs two different bodies, but was given %s twice.".formatted(a));
    }
    if (a.type() != BodyType.ACTIVE && b.type() != BodyType.ACTIVE) {
      throw Arguments.refused(
          "A joint moves only ACTIVE bodies, but %s is %s and %s is %s. Call setType(BodyType.ACTIVE) on one first."
              .formatted(a, a.type(), b, b.type()));
    }
  }

  private static Vec checkAxis(Vec axis) {
    double squared = Vectors.finite("axis", "a joint", axis).dot(axis);
    if (squared == 0 || Double.isInfinite(squared)) {
      throw Arguments.invalid("axis", "a joint", "a direction, such as Vec.UP", axis);
    }
    return axis;
  }

  private Anchor anchor(Body body, Vec point) {
    return new Anchor(body.state, entityOf(body), Vectors.finite("joint anchor", body, point));
  }

  private Vec positionOf(Body body) {
    Transform transform = entityOf(body).transform();
    return new Vec(transform.worldX(), transform.worldY());
  }

  private Entity entityOf(Body body) {
    Entity entity = Objects.requireNonNull(body, "body").state.owner;
    if (entity == null || !entity.isAlive() || entity.world().orElse(null) != world) {
      throw Arguments.refused(
          "Cannot attach a joint to %s, which is not in this scene. Add its entity to the scene first."
              .formatted(body));
    }
    return entity;
  }
}
