package dev.inlay.physics;

import dev.inlay.ecs.Transform;

/**
 * How an active body has been moved since the latest step, other than by being put somewhere: by
 * the stride of an action, which is undone so that the solver can take it instead, and by its
 * parent.
 */
final class Transport {
  double strideX;
  double strideY;
  double inheritedX;
  double inheritedY;

  // Where the latest step left it, in the world and relative to its parent.
  private double endX = Double.NaN;
  private double endY;
  private double endLocalX;
  private double endLocalY;

  // What its velocity would have become without the stride.
  private double ownVx;
  private double ownVy;

  void addStride(double dx, double dy) {
    strideX += dx;
    strideY += dy;
  }

  boolean hasStride() {
    return strideX != 0 || strideY != 0;
  }

  /** Takes the body back by its stride, and its start back by all of its transport. */
  void begin(Rigid rigid) {
    Transform transform = rigid.entity.transform();
    if (rigid.paused) {
      strideX = 0;
      strideY = 0;
    }
    boolean explained = hasStride() || (transform.x() == endLocalX && transform.y() == endLocalY);
    double dx = rigid.x - strideX - endX;
    double dy = rigid.y - strideY - endY;
    boolean glided = Math.abs(dx) <= Rigid.LONGEST_GLIDE && Math.abs(dy) <= Rigid.LONGEST_GLIDE;
    boolean inherits = transform.hasParent() && explained && glided;
    inheritedX = inherits ? dx : 0;
    inheritedY = inherits ? dy : 0;
    remember(rigid);
    rigid.moveBy(-strideX, -strideY);
    rigid.startX = rigid.x - inheritedX;
    rigid.startY = rigid.y - inheritedY;
  }

  void end(Rigid rigid, boolean published) {
    strideX = 0;
    strideY = 0;
    remember(rigid);
    endX = published ? endX : Double.NaN;
  }

  /** For the realistic solver, where only velocity moves a body and friction carries it. */
  void turnIntoVelocity(Rigid rigid, double dt) {
    Rigid ground = rigid.footing.ground;
    if (ground != null && !ground.isMobile() && ground.isMoving()) {
      rigid.moveBy(-inheritedX, -inheritedY);
    }
    ownVx = rigid.body.vx + rigid.ax * dt;
    ownVy = rigid.body.vy + rigid.ay * dt;
    rigid.body.vx += strideX / dt;
    rigid.body.vy += strideY / dt;
  }

  /** Removes as much of the stride's velocity as contacts have left. */
  void takeVelocityBack(Rigid rigid, double dt) {
    if (hasStride()) {
      rigid.body.vx -= atMost(rigid.body.vx - ownVx, strideX / dt);
      rigid.body.vy -= atMost(rigid.body.vy - ownVy, strideY / dt);
    }
  }

  private static double atMost(double left, double given) {
    return Math.max(Math.min(0, given), Math.min(Math.max(0, given), left));
  }

  private void remember(Rigid rigid) {
    endX = rigid.x;
    endY = rigid.y;
    endLocalX = rigid.entity.transform().x();
    endLocalY = rigid.entity.transform().y();
  }
}
