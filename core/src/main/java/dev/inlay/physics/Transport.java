package dev.inlay.physics;

import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.PoseRow;
import org.jspecify.annotations.Nullable;

/**
 * How a body has been moved since the latest step, other than by being put somewhere: by the stride
 * of an action, which is undone so that the solver can take it instead, and by its parent.
 */
final class Transport {
  double strideX;
  double strideY;
  double inheritedX;
  double inheritedY;

  // Its pose relative to its parent when the solver last took it.
  double localX;
  double localY;
  double localAngle;

  private final Transform transform;
  private final int rigid;
  private @Nullable PoseRow root;

  // Where the latest step left it, in the world and relative to its parent.
  private double endX = Double.NaN;
  private double endY;
  private double endLocalX;
  private double endLocalY;

  // What its velocity would have become without the stride.
  private double ownVx;
  private double ownVy;

  Transport(Rigid object) {
    transform = object.entity.transform();
    rigid = object.row;
  }

  void addStride(double dx, double dy) {
    strideX += dx;
    strideY += dy;
  }

  boolean hasStride() {
    return strideX != 0 || strideY != 0;
  }

  /** Whether it or an ancestor has changed hands since the latest call, which changes the root. */
  boolean takeNewRoot() {
    PoseRow before = root;
    root = null;
    for (PoseRow above = PoseRow.of(transform).parent(); above != null; above = above.parent()) {
      root = above;
    }
    return root != before;
  }

  /** How many ancestors it has. */
  int depth() {
    int depth = 0;
    for (PoseRow above = PoseRow.of(transform).parent(); above != null; above = above.parent()) {
      depth++;
    }
    return depth;
  }

  void markStart() {
    localX = transform.x();
    localY = transform.y();
    localAngle = transform.rotation();
  }

  /** Takes an active body back by its stride, and its start back by all of its transport. */
  void begin(Rigids rigids, Pieces pieces) {
    if (rigids.is(rigid, State.PAUSED)) {
      strideX = 0;
      strideY = 0;
    }
    boolean explained = hasStride() || (transform.x() == endLocalX && transform.y() == endLocalY);
    double dx = rigids.x[rigid] - strideX - endX;
    double dy = rigids.y[rigid] - strideY - endY;
    boolean glided =
        Math.abs(dx) <= PoseExchange.LONGEST_GLIDE && Math.abs(dy) <= PoseExchange.LONGEST_GLIDE;
    boolean inherits = transform.hasParent() && explained && glided;
    inheritedX = inherits ? dx : 0;
    inheritedY = inherits ? dy : 0;
    remember(rigids);
    pieces.moveBy(rigid, -strideX, -strideY);
    rigids.startX[rigid] = rigids.x[rigid] - inheritedX;
    rigids.startY[rigid] = rigids.y[rigid] - inheritedY;
  }

  void end(Rigids rigids, boolean published) {
    strideX = 0;
    strideY = 0;
    remember(rigids);
    endX = published ? endX : Double.NaN;
  }

  /** For the realistic solver, where only velocity moves a body and friction carries it. */
  void turnIntoVelocity(Space space, double dt) {
    Rigids rigids = space.rigids;
    Rigid ground = space.footings.ground(rigid);
    if (ground != null && !ground.is(State.MOBILE) && ground.isMoving()) {
      space.pieces.moveBy(rigid, -inheritedX, -inheritedY);
    }
    ownVx = rigids.vx[rigid] + rigids.ax[rigid] * dt;
    ownVy = rigids.vy[rigid] + rigids.ay[rigid] * dt;
    rigids.accelerate(rigid, strideX / dt, strideY / dt);
  }

  /** Removes as much of the stride's velocity as contacts have left. */
  void takeVelocityBack(Rigids rigids, double dt) {
    if (hasStride()) {
      rigids.vx[rigid] -= atMost(rigids.vx[rigid] - ownVx, strideX / dt);
      rigids.vy[rigid] -= atMost(rigids.vy[rigid] - ownVy, strideY / dt);
    }
  }

  private static double atMost(double left, double given) {
    return Math.max(Math.min(0, given), Math.min(Math.max(0, given), left));
  }

  private void remember(Rigids rigids) {
    endX = rigids.x[rigid];
    endY = rigids.y[rigid];
    endLocalX = transform.x();
    endLocalY = transform.y();
  }
}
