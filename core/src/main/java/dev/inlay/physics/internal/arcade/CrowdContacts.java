package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.GroundContacts;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.RoundedBox;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;

/** Reports the pairs of active bodies that have pushed each other or that touch after a step. */
final class CrowdContacts {
  final Jams jams;

  private final BodyTable bodies;
  private final PairCache pairs;
  private final GroundContacts grounds;
  private final ContactEvents events;
  private final NarrowPhase narrowPhase;
  private final CrowdPairs crowd;

  // The latest measurement: the normal from b to a, and the distance, which is negative in an
  // overlap.
  private double nx;
  private double ny;
  private double distance;

  CrowdContacts(Space space, CrowdPairs crowd) {
    this.crowd = crowd;
    bodies = space.bodies;
    pairs = space.pairs;
    grounds = space.grounds;
    events = space.events;
    narrowPhase = new NarrowPhase(space.fixtures);
    jams = new Jams(bodies);
  }

  /**
   * Notes the blocked sides, the ground and the events of all pairs, once they have been parted.
   */
  void report() {
    for (int i = 0; i < crowd.size; i++) {
      boolean pushed = crowd.is(i, CrowdPairs.PUSHED);
      boolean touches = crowd.is(i, CrowdPairs.DIRECT) ? measureDirect(i) : measure(i);
      if (pushed && !crowd.is(i, CrowdPairs.CIRCLES)) {
        nx = crowd.nx[i];
        ny = crowd.ny[i];
      }
      if ((pushed || touches) && isAdmitted(i)) {
        report(i, pushed, touches);
      }
    }
  }

  /** Lets neither body go on toward the other faster than the other is getting away. */
  void limitSpeeds(int a, int b, double normalX, double normalY) {
    // On a body, as on a slope, only the fall is stopped.
    boolean aStands = bodies.isGround(a, normalX, normalY);
    boolean bStands = !aStands && bodies.isGround(b, -normalX, -normalY);
    double x = aStands ? bodies.upX[a] : bStands ? -bodies.upX[b] : normalX;
    double y = aStands ? bodies.upY[a] : bStands ? -bodies.upY[b] : normalY;
    limitSpeedsAlong(a, b, x, y);
  }

  private void limitSpeedsAlong(int a, int b, double x, double y) {
    double speedOfA = bodies.vx[a] * x + bodies.vy[a] * y;
    double speedOfB = bodies.vx[b] * x + bodies.vy[b] * y;
    double changeOfA = Math.max(speedOfA, Math.min(0, speedOfB)) - speedOfA;
    double changeOfB = Math.min(speedOfB, Math.max(0, speedOfA)) - speedOfB;
    bodies.accelerate(a, changeOfA * x, changeOfA * y);
    bodies.accelerate(b, changeOfB * x, changeOfB * y);
  }

  private boolean isAdmitted(int i) {
    return !crowd.is(i, CrowdPairs.CANCELLABLE)
        || (pairs.blocks(crowd.fixture[i], crowd.pair[i])
            && events.admit(crowd.fixture[i], crowd.pair[i], nx, ny));
  }

  private void report(int i, boolean pushed, boolean touches) {
    int a = crowd.bodyA[i];
    int b = crowd.bodyB[i];
    int fixture = crowd.fixture[i];
    boolean stacked = false;
    if (crowd.is(i, CrowdPairs.WEIGHTLESS) && crowd.is(i, CrowdPairs.DIRECT)) {
      grounds.addWalls(a, b, nx, ny);
    } else {
      stacked = bodies.isGround(a, nx, ny) || bodies.isGround(b, -nx, -ny);
      // A later push may have taken one body off the other again.
      if (touches) {
        grounds.add(a, pairs.other(fixture, crowd.pair[i]), nx, ny);
        grounds.add(b, fixture, -nx, -ny);
      } else if (!stacked) {
        grounds.addWalls(a, b, nx, ny);
      }
    }
    if (bodies.is(a, BodyFlags.LISTENS) || bodies.is(b, BodyFlags.LISTENS)) {
      events.report(fixture, crowd.pair[i], nx, ny, touches ? 0 : MoveAndSlide.IN_PASSING);
    }
    if (pushed && !stacked) {
      if (!crowd.is(i, CrowdPairs.WEIGHTLESS)) {
        levelNormal(bodies.hasGravity(a) ? a : b);
      }
      limitSpeedsAlong(a, b, nx, ny);
      if (touches && distance < -Jams.LEAST_DEPTH) {
        jams.add(a, b, nx, ny, -distance, crowd.share[i]);
      }
    }
  }

  /**
   * Treats a steep side as upright. A body that slid off another would otherwise turn its fall into
   * sideways speed, and with no friction it would keep that speed.
   */
  private void levelNormal(int body) {
    double upness = bodies.rise(body, nx, ny);
    double level = Math.sqrt(1 - upness * upness);
    if (level > Tolerances.PROBE) {
      nx = (nx - bodies.upX[body] * upness) / level;
      ny = (ny - bodies.upY[body] * upness) / level;
    }
  }

  private boolean measureDirect(int i) {
    double x = crowd.apartX(i);
    double y = crowd.apartY(i);
    if (crowd.is(i, CrowdPairs.CIRCLES) && (x != 0 || y != 0)) {
      double length = Math.sqrt(x * x + y * y);
      distance = length - crowd.radius[i];
      nx = x / length;
      ny = y / length;
      return distance <= Tolerances.PROBE;
    }
    RoundedBox box = crowd.difference(i);
    distance = box.distance(x, y);
    nx = box.nx;
    ny = box.ny;
    // Sharp corners that are merely side by side do not touch.
    return distance <= Tolerances.PROBE
        && (box.radius > 0
            || Math.min(Math.abs(x) - box.halfWidth, Math.abs(y) - box.halfHeight)
                < -Tolerances.ROUNDING);
  }

  private boolean measure(int i) {
    int fixture = crowd.fixture[i];
    boolean touches =
        narrowPhase.touch(fixture, pairs.other(fixture, crowd.pair[i]), 0, 0, Tolerances.PROBE);
    distance = narrowPhase.separation.distance;
    nx = narrowPhase.separation.nx;
    ny = narrowPhase.separation.ny;
    return touches;
  }
}
