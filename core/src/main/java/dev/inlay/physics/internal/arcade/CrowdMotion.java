package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.Arrays;

/**
 * Moves the bodies that push each other. A body near an obstacle is swept at each push. A body in
 * the open is loose: a push changes only its position, and its fixtures follow in one sweep when it
 * is settled. Either way, no push takes a body into a wall.
 */
final class CrowdMotion {
  /** By body, whether a push needs no sweep. */
  boolean[] loose = {};

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final BroadPhase broadPhase;
  private final MoveAndSlide mover;

  // By body, where its fixtures are while it is loose.
  private double[] settledX = {};
  private double[] settledY = {};

  CrowdMotion(Space space, MoveAndSlide mover) {
    this.mover = mover;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    broadPhase = space.broadPhase;
  }

  void reserve(int capacity) {
    loose = Arrays.copyOf(loose, capacity);
    settledX = Arrays.copyOf(settledX, capacity);
    settledY = Arrays.copyOf(settledY, capacity);
  }

  /** Takes in a body that has made its own move. */
  void add(int body) {
    loose[body] =
        !pairs.hasObstacles(body) && !bodies.is(body, BodyFlags.LOCKED_X | BodyFlags.LOCKED_Y);
    settledX[body] = bodies.x[body];
    settledY[body] = bodies.y[body];
  }

  /** Moves a body out of an overlap, as far as obstacles let it. */
  void pushOut(int body, double nx, double ny, double depth) {
    if (!loose[body]) {
      mover.pushOut(body, nx, ny, depth, Against.IMMOVABLE);
    } else if (bodies.isGround(body, nx, ny)) {
      double lift = depth / bodies.rise(body, nx, ny);
      bodies.x[body] += bodies.upX[body] * lift;
      bodies.y[body] += bodies.upY[body] * lift;
    } else {
      bodies.x[body] += nx * depth;
      bodies.y[body] += ny * depth;
    }
  }

  /** Brings the fixtures of a loose body to where it has been pushed. */
  void settle(int body) {
    double x = bodies.x[body];
    double y = bodies.y[body];
    if (!loose[body] || (x == settledX[body] && y == settledY[body])) {
      return;
    }
    double dx = x - settledX[body];
    double dy = y - settledY[body];
    broadPhase.cover(body, dx, dy, 0);
    if (pairs.hasObstacles(body)) {
      loose[body] = false;
      bodies.x[body] = settledX[body];
      bodies.y[body] = settledY[body];
      mover.shove(body, dx, dy, Against.IMMOVABLE);
    } else {
      fixtures.moveTo(body, x, y);
      settledX[body] = x;
      settledY[body] = y;
    }
  }
}
