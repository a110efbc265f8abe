package dev.inlay.physics;

import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.Poses;

/**
 * Takes poses from the entities and hands the solved ones back. Where an entity has neither parent
 * nor scale, that goes from table to table and touches none of its objects.
 */
final class PoseExchange {
  /** A fixed body that is put farther than this in one step has jumped, and sweeps nobody along. */
  static final double LONGEST_GLIDE = 100;

  private final Poses poses;
  private final Rigids rigids;
  private final Pieces pieces;

  PoseExchange(Poses poses, Space space) {
    this.poses = poses;
    rigids = space.rigids;
    pieces = space.pieces;
  }

  /** Takes the entity's world pose, and returns whether that differs from the one before. */
  boolean follow(int rigid) {
    if (isPlain(rigid)) {
      int row = rigids.poseRow[rigid];
      return follow(rigid, poses.x(row, 0), poses.y(row, 0), poses.rotation(row, 0), false);
    }
    Rigid object = rigids.object(rigid);
    Transform transform = object.entity.transform();
    if (transform.hasParent()) {
      rigids.transportOf(rigid);
    }
    boolean scaled = object.scaleTo(transform.worldScaleX(), transform.worldScaleY());
    if (scaled) {
      pieces.measure(rigid);
    }
    return follow(rigid, transform.worldX(), transform.worldY(), transform.worldRotation(), scaled);
  }

  /**
   * Flies the entity, whose velocity is relative to its parent, and notes the move in the world.
   */
  void flyWithinParent(int rigid, double dt) {
    if (!rigids.is(rigid, State.PAUSED)) {
      rigids.fly(rigid, dt);
    }
    if (!rigids.isMoving(rigid)) {
      return;
    }
    int row = rigids.poseRow[rigid];
    Transform nested = isPlain(rigid) ? null : rigids.object(rigid).entity.transform();
    double fromX = nested == null ? poses.x(row, 0) : nested.worldX();
    double fromY = nested == null ? poses.y(row, 0) : nested.worldY();
    poses.shift(row, rigids.moveX[rigid], rigids.moveY[rigid], rigids.turn[rigid]);
    rigids.moveX[rigid] = (nested == null ? poses.x(row, 0) : nested.worldX()) - fromX;
    rigids.moveY[rigid] = (nested == null ? poses.y(row, 0) : nested.worldY()) - fromY;
  }

  /** Finds how far a fixed body has gone since the latest step, by its velocity or otherwise. */
  void measureGlide(int rigid) {
    double dx = rigids.x[rigid] - rigids.startX[rigid];
    double dy = rigids.y[rigid] - rigids.startY[rigid];
    double turned = rigids.angle[rigid] - rigids.startAngle[rigid];
    if (Math.abs(dx - rigids.moveX[rigid]) > LONGEST_GLIDE
        || Math.abs(dy - rigids.moveY[rigid]) > LONGEST_GLIDE) {
      rigids.clearMove(rigid);
    } else {
      rigids.moveX[rigid] = dx;
      rigids.moveY[rigid] = dy;
      rigids.turn[rigid] = turned - 2 * Math.PI * Math.rint(turned / (2 * Math.PI));
    }
  }

  void markStart(int rigid) {
    rigids.startX[rigid] = rigids.x[rigid];
    rigids.startY[rigid] = rigids.y[rigid];
    rigids.startAngle[rigid] = rigids.angle[rigid];
    Transport transport = rigids.transport[rigid];
    if (transport != null) {
      transport.markStart();
    }
  }

  /** Hands the solved pose to the entity, unless a handler has put it somewhere else meanwhile. */
  void publish(int rigid) {
    double x = rigids.x[rigid];
    double y = rigids.y[rigid];
    double angle = rigids.angle[rigid];
    rigids.moveX[rigid] = x - rigids.startX[rigid];
    rigids.moveY[rigid] = y - rigids.startY[rigid];
    rigids.set(rigid, State.PLACED, false);
    // The transform refuses what is not finite, with the entity's name.
    if (rigids.transport[rigid] != null || !isPlain(rigid) || !Double.isFinite(x + y + angle)) {
      publishThroughTransform(rigids.object(rigid));
      return;
    }
    int row = rigids.poseRow[rigid];
    boolean untouched =
        poses.x(row, 0) == rigids.startX[rigid] && poses.y(row, 0) == rigids.startY[rigid];
    if (untouched && (x != rigids.startX[rigid] || y != rigids.startY[rigid])) {
      poses.setPosition(row, x, y);
    }
    if (angle != rigids.startAngle[rigid] && poses.rotation(row, 0) == rigids.startAngle[rigid]) {
      poses.setRotation(row, angle);
    }
  }

  private void publishThroughTransform(Rigid object) {
    int rigid = object.row;
    Transform transform = object.entity.transform();
    Transport transport = rigids.transport[rigid];
    double x = rigids.x[rigid];
    double y = rigids.y[rigid];
    boolean untouched =
        transport == null
            ? transform.x() == rigids.startX[rigid] && transform.y() == rigids.startY[rigid]
            : transform.x() == transport.localX && transform.y() == transport.localY;
    if (untouched
        && transport != null
        && transport.hasStride()
        && Math.abs(x - transform.worldX()) + Math.abs(y - transform.worldY()) < 1e-9) {
      // Going back and forth by the stride rounds, and an action must end exactly on its target.
      pieces.moveTo(rigid, transform.worldX(), transform.worldY());
    } else if (untouched && (x != transform.worldX() || y != transform.worldY())) {
      transform.setWorldPosition(x, y);
      if (transform.hasParent()) {
        // The trip through the parent's pose rounds, which must not look like a move by the game.
        pieces.moveTo(rigid, transform.worldX(), transform.worldY());
      }
    }
    publishAngle(object, transport == null ? rigids.startAngle[rigid] : transport.localAngle);
    if (transport != null) {
      transport.end(rigids, untouched);
    }
  }

  private void publishAngle(Rigid object, double localAngle) {
    Transform transform = object.entity.transform();
    double angle = rigids.angle[object.row];
    double turned = angle - rigids.startAngle[object.row];
    if (transform.rotation() == localAngle && turned != 0) {
      boolean underMirror =
          object.scaleX * object.scaleY * transform.scaleX() * transform.scaleY() < 0;
      transform.setRotation(
          transform.hasParent() ? localAngle + (underMirror ? -turned : turned) : angle);
      pieces.turnTo(object.row, transform.worldRotation());
    }
  }

  private boolean follow(int rigid, double x, double y, double angle, boolean scaled) {
    if (!scaled && x == rigids.x[rigid] && y == rigids.y[rigid] && angle == rigids.angle[rigid]) {
      return false;
    }
    pieces.turnTo(rigid, angle);
    pieces.moveTo(rigid, x, y);
    return true;
  }

  /** The pose row of one that has been removed may be another entity's. */
  private boolean isPlain(int rigid) {
    return !rigids.is(rigid, State.REMOVED)
        && !poses.isMarked(rigids.poseRow[rigid], Poses.NESTED | Poses.SCALED);
  }
}
