package dev.inlay.physics.internal.storage;

import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.PoseRow;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * How a body has been moved since the latest step, other than by being put somewhere: by the stride
 * of an action, which is undone so that the solver can take it instead, and by its parent.
 */
public final class ExternalMotion {
  public double strideX;
  public double strideY;
  public double inheritedX;
  public double inheritedY;

  // Its pose relative to its parent when the solver last took it.
  public double localX;
  public double localY;
  public double localAngle;

  private final Transform transform;
  private final int body;
  private @Nullable PoseRow root;

  // Where the latest step left it, in the world and relative to its parent.
  private double endX = Double.NaN;
  private double endY;
  private double endLocalX;
  private double endLocalY;

  // What its velocity would have become without the stride.
  private double ownVx;
  private double ownVy;

  public ExternalMotion(SimulatedBody object) {
    transform = object.entity.transform();
    body = object.row;
  }

  public void addStride(double dx, double dy) {
    strideX += dx;
    strideY += dy;
  }

  public boolean hasStride() {
    return strideX != 0 || strideY != 0;
  }

  /** Whether it or an ancestor has changed hands since the latest call, which changes the root. */
  public boolean takeNewRoot() {
    PoseRow before = root;
    root = null;
    for (PoseRow above = PoseRow.of(transform).parent(); above != null; above = above.parent()) {
      root = above;
    }
    return root != before;
  }

  /** How many ancestors it has. */
  public int depth() {
    int depth = 0;
    for (PoseRow above = PoseRow.of(transform).parent(); above != null; above = above.parent()) {
      depth++;
    }
    return depth;
  }

  public void markStart() {
    localX = transform.x();
    localY = transform.y();
    localAngle = transform.rotation();
  }

  /** Takes an active body back by its stride, and its start back by all of its transport. */
  public void begin(BodyTable bodies, FixtureTable fixtures) {
    if (bodies.is(body, BodyFlags.PAUSED)) {
      strideX = 0;
      strideY = 0;
    }
    boolean explained = hasStride() || (transform.x() == endLocalX && transform.y() == endLocalY);
    double dx = bodies.x[body] - strideX - endX;
    double dy = bodies.y[body] - strideY - endY;
    boolean glided =
        Math.abs(dx) <= Tolerances.TELEPORT_DISTANCE
            && Math.abs(dy) <= Tolerances.TELEPORT_DISTANCE;
    boolean inherits = transform.hasParent() && explained && glided;
    inheritedX = inherits ? dx : 0;
    inheritedY = inherits ? dy : 0;
    remember(bodies);
    fixtures.moveBy(body, -strideX, -strideY);
    bodies.startX[body] = bodies.x[body] - inheritedX;
    bodies.startY[body] = bodies.y[body] - inheritedY;
  }

  public void end(BodyTable bodies, boolean published) {
    strideX = 0;
    strideY = 0;
    remember(bodies);
    endX = published ? endX : Double.NaN;
  }

  /** For the realistic solver, where only velocity moves a body and friction carries it. */
  public void turnIntoVelocity(Space space, double dt) {
    BodyTable bodies = space.bodies;
    SimulatedBody ground = space.grounds.ground(body);
    if (ground != null && !ground.is(BodyFlags.MOBILE) && ground.isMoving()) {
      space.fixtures.moveBy(body, -inheritedX, -inheritedY);
    }
    ownVx = bodies.vx[body] + bodies.ax[body] * dt;
    ownVy = bodies.vy[body] + bodies.ay[body] * dt;
    bodies.accelerate(body, strideX / dt, strideY / dt);
  }

  /** Removes as much of the stride's velocity as contacts have left. */
  public void takeVelocityBack(BodyTable bodies, double dt) {
    if (hasStride()) {
      bodies.vx[body] -= atMost(bodies.vx[body] - ownVx, strideX / dt);
      bodies.vy[body] -= atMost(bodies.vy[body] - ownVy, strideY / dt);
    }
  }

  private static double atMost(double left, double given) {
    return Math.max(Math.min(0, given), Math.min(Math.max(0, given), left));
  }

  private void remember(BodyTable bodies) {
    endX = bodies.x[body];
    endY = bodies.y[body];
    endLocalX = transform.x();
    endLocalY = transform.y();
  }
}
