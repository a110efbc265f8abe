package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.ExternalMotion;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.SimulatedBody;

/**
 * Takes poses from the entities and hands the solved ones back. Where an entity has neither parent
 * nor scale, that goes from table to table and touches none of its objects.
 */
public final class PoseExchange {

  private final Poses poses;
  private final BodyTable bodies;
  private final FixtureTable fixtures;

  public PoseExchange(Poses poses, Space space) {
    this.poses = poses;
    bodies = space.bodies;
    fixtures = space.fixtures;
  }

  /** Takes the entity's world pose, and returns whether that differs from the one before. */
  public boolean follow(int body) {
    if (isPlain(body)) {
      int row = bodies.poseRow[body];
      return follow(body, poses.x(row, 0), poses.y(row, 0), poses.rotation(row, 0), false);
    }
    SimulatedBody object = bodies.object(body);
    Transform transform = object.entity.transform();
    if (transform.hasParent()) {
      bodies.externalOf(body);
    }
    boolean scaled = object.scaleTo(transform.worldScaleX(), transform.worldScaleY());
    if (scaled) {
      fixtures.measure(body);
    }
    return follow(body, transform.worldX(), transform.worldY(), transform.worldRotation(), scaled);
  }

  /**
   * Flies the entity, whose velocity is relative to its parent, and notes the move in the world.
   */
  public void integrateWithinParent(int body, double dt) {
    if (!bodies.is(body, BodyFlags.PAUSED)) {
      bodies.integrate(body, dt);
    }
    if (!bodies.isMoving(body)) {
      return;
    }
    int row = bodies.poseRow[body];
    Transform nested = isPlain(body) ? null : bodies.object(body).entity.transform();
    double fromX = nested == null ? poses.x(row, 0) : nested.worldX();
    double fromY = nested == null ? poses.y(row, 0) : nested.worldY();
    poses.shift(row, bodies.moveX[body], bodies.moveY[body], bodies.turn[body]);
    bodies.moveX[body] = (nested == null ? poses.x(row, 0) : nested.worldX()) - fromX;
    bodies.moveY[body] = (nested == null ? poses.y(row, 0) : nested.worldY()) - fromY;
  }

  /** Finds how far a fixed body has gone since the latest step, by its velocity or otherwise. */
  public void measurePlatformMove(int body) {
    double dx = bodies.x[body] - bodies.startX[body];
    double dy = bodies.y[body] - bodies.startY[body];
    double turned = bodies.angle[body] - bodies.startAngle[body];
    if (Math.abs(dx - bodies.moveX[body]) > Tolerances.TELEPORT_DISTANCE
        || Math.abs(dy - bodies.moveY[body]) > Tolerances.TELEPORT_DISTANCE) {
      bodies.clearMove(body);
    } else {
      bodies.moveX[body] = dx;
      bodies.moveY[body] = dy;
      bodies.turn[body] = turned - 2 * Math.PI * Math.rint(turned / (2 * Math.PI));
    }
  }

  public void markStart(int body) {
    bodies.startX[body] = bodies.x[body];
    bodies.startY[body] = bodies.y[body];
    bodies.startAngle[body] = bodies.angle[body];
    ExternalMotion external = bodies.external[body];
    if (external != null) {
      external.markStart();
    }
  }

  /** Hands the solved pose to the entity, unless a handler has put it somewhere else meanwhile. */
  public void publish(int body) {
    double x = bodies.x[body];
    double y = bodies.y[body];
    double angle = bodies.angle[body];
    bodies.moveX[body] = x - bodies.startX[body];
    bodies.moveY[body] = y - bodies.startY[body];
    bodies.set(body, BodyFlags.PLACED, false);
    // The transform refuses what is not finite, with the entity's name.
    if (bodies.external[body] != null || !isPlain(body) || !Double.isFinite(x + y + angle)) {
      publishThroughTransform(bodies.object(body));
      return;
    }
    int row = bodies.poseRow[body];
    boolean untouched =
        poses.x(row, 0) == bodies.startX[body] && poses.y(row, 0) == bodies.startY[body];
    if (untouched && (x != bodies.startX[body] || y != bodies.startY[body])) {
      poses.setPosition(row, x, y);
    }
    if (angle != bodies.startAngle[body] && poses.rotation(row, 0) == bodies.startAngle[body]) {
      poses.setRotation(row, angle);
    }
  }

  private void publishThroughTransform(SimulatedBody object) {
    int body = object.row;
    Transform transform = object.entity.transform();
    ExternalMotion external = bodies.external[body];
    double x = bodies.x[body];
    double y = bodies.y[body];
    boolean untouched =
        external == null
            ? transform.x() == bodies.startX[body] && transform.y() == bodies.startY[body]
            : transform.x() == external.localX && transform.y() == external.localY;
    if (untouched
        && external != null
        && external.hasStride()
        && Math.abs(x - transform.worldX()) + Math.abs(y - transform.worldY()) < 1e-9) {
      // Going back and forth by the stride rounds, and an action must end exactly on its target.
      fixtures.moveTo(body, transform.worldX(), transform.worldY());
    } else if (untouched && (x != transform.worldX() || y != transform.worldY())) {
      transform.setWorldPosition(x, y);
      if (transform.hasParent()) {
        // The trip through the parent's pose rounds, which must not look like a move by the game.
        fixtures.moveTo(body, transform.worldX(), transform.worldY());
      }
    }
    publishAngle(object, external == null ? bodies.startAngle[body] : external.localAngle);
    if (external != null) {
      external.end(bodies, untouched);
    }
  }

  private void publishAngle(SimulatedBody object, double localAngle) {
    Transform transform = object.entity.transform();
    double angle = bodies.angle[object.row];
    double turned = angle - bodies.startAngle[object.row];
    if (transform.rotation() == localAngle && turned != 0) {
      boolean underMirror =
          object.scaleX * object.scaleY * transform.scaleX() * transform.scaleY() < 0;
      transform.setRotation(
          transform.hasParent() ? localAngle + (underMirror ? -turned : turned) : angle);
      fixtures.turnTo(object.row, transform.worldRotation());
    }
  }

  private boolean follow(int body, double x, double y, double angle, boolean scaled) {
    if (!scaled && x == bodies.x[body] && y == bodies.y[body] && angle == bodies.angle[body]) {
      return false;
    }
    fixtures.turnTo(body, angle);
    fixtures.moveTo(body, x, y);
    return true;
  }

  /** The pose row of one that has been removed may be another entity's. */
  private boolean isPlain(int body) {
    return !bodies.is(body, BodyFlags.REMOVED)
        && !poses.isMarked(bodies.poseRow[body], Poses.NESTED | Poses.SCALED);
  }
}
