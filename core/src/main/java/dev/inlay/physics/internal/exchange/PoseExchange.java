package dev.inlay.physics.internal.exchange;

import dev.inlay.ecs.Transform;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.Arrays;

/**
 * Takes poses from the entities and hands the solved poses back. Both go from table to table, and
 * touch none of an entity's objects.
 */
public final class PoseExchange {
  private final Poses poses;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final WorldPose world;

  // Each active body's pose relative to its parent, as physics last read or wrote it.
  private double[] localX = {};
  private double[] localY = {};
  private double[] localAngle = {};

  public PoseExchange(Space space) {
    bodies = space.bodies;
    poses = bodies.poses;
    fixtures = space.fixtures;
    world = new WorldPose(poses);
  }

  /** Notes a newly simulated body. */
  void initialize(int body) {
    if (body >= localX.length) {
      localX = Arrays.copyOf(localX, bodies.capacity());
      localY = Arrays.copyOf(localY, bodies.capacity());
      localAngle = Arrays.copyOf(localAngle, bodies.capacity());
    }
    localX[body] = Double.NaN;
  }

  /** The world pose of a body's entity, which is valid until the next call. */
  WorldPose read(int body) {
    world.read(bodies.poseRow[body]);
    return world;
  }

  /** Whether taking this pose would change the body's outline, by turning or scaling it. */
  boolean reshapes(int body, WorldPose pose) {
    return (pose.angle != bodies.angle[body] && !fixtures.isCentredCircle(body))
        || isScaledBy(body, pose);
  }

  /** Gives a body this pose, and returns whether it had another. */
  boolean take(int body, WorldPose pose) {
    if (pose.x == bodies.x[body]
        && pose.y == bodies.y[body]
        && pose.angle == bodies.angle[body]
        && !isScaledBy(body, pose)) {
      return false;
    }
    if (isScaledBy(body, pose)) {
      fixtures.scaleTo(body, pose.scaleX, pose.scaleY);
    }
    fixtures.turnTo(body, pose.angle);
    fixtures.moveTo(body, pose.x, pose.y);
    return true;
  }

  /** Gives a body its entity's world pose, and returns whether it had another. */
  public boolean follow(int body) {
    return take(body, read(body));
  }

  /**
   * Starts the step of a body that is not active. A passive body moves by its velocity, its actions
   * and those of its ancestors. A fixed body also moves by being put somewhere near.
   */
  public void beginKinematic(int body) {
    bodies.moveX[body] += bodies.strideX[body];
    bodies.moveY[body] += bodies.strideY[body];
    clearStride(body);
    if (bodies.is(body, BodyFlags.FIXED)) {
      double dx = bodies.x[body] - bodies.startX[body];
      double dy = bodies.y[body] - bodies.startY[body];
      double turned = bodies.angle[body] - bodies.startAngle[body];
      if (isTeleport(dx - bodies.moveX[body], dy - bodies.moveY[body])) {
        bodies.clearMove(body);
      } else {
        bodies.moveX[body] = dx;
        bodies.moveY[body] = dy;
        bodies.moveAngle[body] = turned - 2 * Math.PI * Math.rint(turned / (2 * Math.PI));
      }
    }
    bodies.markStart(body);
  }

  /**
   * Starts the step of an active body. The stride of its actions is undone, so that the solver can
   * take it instead, and what its parent has moved it by counts as a part of its move.
   */
  public void beginActive(int body) {
    int row = bodies.poseRow[body];
    if (bodies.is(body, BodyFlags.PAUSED)) {
      clearStride(body);
    }
    boolean inherits =
        bodies.is(body, BodyFlags.HAS_PARENT)
            && !bodies.is(body, BodyFlags.FRESH)
            && (hasStride(body) || isWhereLeft(body, row));
    fixtures.moveBy(body, -bodies.strideX[body], -bodies.strideY[body]);
    double dx = bodies.x[body] - bodies.startX[body];
    double dy = bodies.y[body] - bodies.startY[body];
    inherits &= !isTeleport(dx, dy);
    bodies.inheritedX[body] = inherits ? dx : 0;
    bodies.inheritedY[body] = inherits ? dy : 0;
    if (!inherits) {
      bodies.markStart(body);
    }
    bodies.startAngle[body] = bodies.angle[body];
    localX[body] = poses.x(row, 0);
    localY[body] = poses.y(row, 0);
    localAngle[body] = poses.rotation(row, 0);
  }

  /** Hands a solved pose to the entity, unless a handler has put the entity elsewhere meanwhile. */
  public void publish(int body) {
    int row = bodies.poseRow[body];
    bodies.moveX[body] = bodies.x[body] - bodies.startX[body];
    bodies.moveY[body] = bodies.y[body] - bodies.startY[body];
    bodies.set(body, BodyFlags.PLACED, false);
    if (!Double.isFinite(bodies.x[body] + bodies.y[body] + bodies.angle[body])) {
      refuse(body);
    }
    boolean untouched = isWhereLeft(body, row);
    boolean nested = poses.hierarchy().parent(row) != Hierarchy.NONE;
    double x = poses.x(row, 0);
    double y = poses.y(row, 0);
    double angle = solvedAngle(body, row, nested);
    if (untouched) {
      world.toLocal(row, bodies.x[body], bodies.y[body]);
      // Going back and forth by a stride or through a parent rounds, yet a body at rest must stay
      // exactly where it is, and an action must end exactly on its target.
      boolean rounded = nested || hasStride(body);
      if (!rounded || Math.abs(world.x - x) + Math.abs(world.y - y) >= 1e-9) {
        x = world.x;
        y = world.y;
      }
    }
    if (x != poses.x(row, 0) || y != poses.y(row, 0) || angle != poses.rotation(row, 0)) {
      poses.setSolvedPose(row, x, y, angle);
    }
    if (untouched && (nested || hasStride(body))) {
      // Reading the rounded pose back keeps it from looking like a move by the game.
      read(body);
      fixtures.turnTo(body, nested && angle != localAngle[body] ? world.angle : bodies.angle[body]);
      fixtures.moveTo(body, world.x, world.y);
    }
    localX[body] = untouched ? x : Double.NaN;
    localY[body] = y;
    clearStride(body);
    bodies.markStart(body);
  }

  private double solvedAngle(int body, int row, boolean nested) {
    double present = poses.rotation(row, 0);
    double turned = bodies.angle[body] - bodies.startAngle[body];
    if (turned == 0 || present != localAngle[body]) {
      return present;
    }
    if (!nested) {
      return bodies.angle[body];
    }
    double ownMirror = poses.scale(row, 0, 0) * poses.scale(row, 1, 0);
    boolean underMirror = bodies.scaleX[body] * bodies.scaleY[body] * ownMirror < 0;
    return present + (underMirror ? -turned : turned);
  }

  /** Has the transform throw the error for a pose that is not finite, which names the entity. */
  private void refuse(int body) {
    Transform transform = bodies.entity(body).transform();
    transform.setPosition(bodies.x[body], bodies.y[body]);
    transform.setRotation(bodies.angle[body]);
  }

  private boolean isWhereLeft(int body, int row) {
    return poses.x(row, 0) == localX[body] && poses.y(row, 0) == localY[body];
  }

  private boolean isScaledBy(int body, WorldPose pose) {
    return pose.scaleX != bodies.scaleX[body] || pose.scaleY != bodies.scaleY[body];
  }

  boolean hasStride(int body) {
    return bodies.strideX[body] != 0 || bodies.strideY[body] != 0;
  }

  void clearStride(int body) {
    bodies.strideX[body] = 0;
    bodies.strideY[body] = 0;
  }

  private static boolean isTeleport(double dx, double dy) {
    return Math.abs(dx) > Tolerances.TELEPORT_DISTANCE
        || Math.abs(dy) > Tolerances.TELEPORT_DISTANCE;
  }
}
