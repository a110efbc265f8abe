package dev.inlay.physics;

import dev.inlay.physics.internal.joint.JointRegistry;
import dev.inlay.physics.internal.joint.WeldConstraint;

/**
 * Holds two bodies together as one. For parts that never come apart, one body with a {@link
 * Collider#composite} is cheaper and stiffer.
 *
 * <pre>{@code
 * physics().joints().weld(cart.body(), barrel.body()).setBreakForce(80_000);
 * }</pre>
 */
public final class WeldJoint extends Joint {
  WeldJoint(JointRegistry registry, WeldConstraint constraint) {
    super(registry, constraint, "weld");
  }
}
