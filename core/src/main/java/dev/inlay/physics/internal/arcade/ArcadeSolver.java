package dev.inlay.physics.internal.arcade;

import dev.inlay.physics.internal.arcade.BodySweep.Against;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.GroundContacts;
import dev.inlay.physics.internal.contact.NarrowPhase;
import dev.inlay.physics.internal.contact.OneWayLift;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;

/**
 * Sweeps each active body along its path, so that it never gets into a solid in the first place.
 * Platforms have already moved: a body is carried, then pushed, and only then moves by itself.
 */
public final class ArcadeSolver {

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final GroundContacts grounds;
  private final BroadPhase broadPhase;
  private final OneWayLift oneWayLift;
  private final ContactEvents events;
  private final NarrowPhase narrowPhase;
  private final BodySweep bodySweep;
  private final MoveAndSlide mover;
  private final Depenetration depenetration;
  private final BodySeparation separation;
  private final IntList tower = new IntList();
  private final Aabb probe = new Aabb();

  public ArcadeSolver(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    grounds = space.grounds;
    broadPhase = space.broadPhase;
    oneWayLift = space.oneWayLift;
    events = space.events;
    narrowPhase = new NarrowPhase(fixtures);
    bodySweep = new BodySweep(space);
    mover = new MoveAndSlide(space, bodySweep);
    depenetration = new Depenetration(space);
    separation = new BodySeparation(space, mover);
  }

  /** Moves the bodies through one step, and notes their contacts. */
  public void solve(IntList moving, double dt) {
    tower.clear();
    separation.begin();
    for (int i = 0; i < moving.size(); i++) {
      moveFromTheGroundUp(moving.get(i), dt);
    }
    separation.solve(moving);
    for (int i = 0; i < moving.size(); i++) {
      probeSides(moving.get(i));
    }
  }

  /** Moves a body after the body that it stands on, and so on down. */
  private void moveFromTheGroundUp(int top, double dt) {
    int below = top;
    while (below != BodyTable.NONE
        && bodies.isMobile(below)
        && !bodies.is(below, BodyFlags.REMOVED | BodyFlags.VISITED)) {
      bodies.set(below, BodyFlags.VISITED, true);
      tower.add(below);
      below = grounds.ground(below);
    }
    while (!tower.isEmpty()) {
      int body = tower.removeLast();
      move(body, dt);
      separation.add(body);
    }
  }

  private void move(int body, double dt) {
    bodies.set(
        body,
        BodyFlags.ASLEEP | BodyFlags.RESTING | BodyFlags.STUCK | BodyFlags.WITHIN_ONE_WAY,
        false);
    boolean placed = bodies.is(body, BodyFlags.PLACED);
    boolean dropping = grounds.takeDrop(body);
    int ground = grounds.ground(body);
    grounds.clear(body);
    if (ground != BodyTable.NONE && placed && !isNear(body, ground)) {
      ground = BodyTable.NONE;
    }
    if (ground != BodyTable.NONE) {
      carry(body, ground);
    }
    if (pairs.hasObstacles(body)) {
      yieldToPlatforms(body);
    }
    if (dropping) {
      drop(body, ground);
      ground = BodyTable.NONE;
    }
    bodies.integrate(body, dt);
    if (bodies.moveAngle[body] != 0) {
      oneWayLift.turn(body, bodies.angle[body] + bodies.moveAngle[body]);
    }
    double strideX = bodies.strideX[body];
    double strideY = bodies.strideY[body];
    double dx = bodies.is(body, BodyFlags.LOCKED_X) ? 0 : bodies.moveX[body] + strideX;
    double dy = bodies.is(body, BodyFlags.LOCKED_Y) ? 0 : bodies.moveY[body] + strideY;
    broadPhase.cover(body, dx, dy, 0);
    if (ground == BodyTable.NONE && !pairs.hasObstacles(body)) {
      fixtures.moveBy(body, dx, dy);
      return;
    }
    depenetration.run(body, !dropping && (ground != BodyTable.NONE || placed));
    boolean grounded =
        ground != BodyTable.NONE && bodies.rise(body, strideX, strideY) <= Tolerances.ROUNDING;
    mover.walk(body, dx, dy, grounded);
  }

  /** Whether a body that the game has moved may still be on the same ground. */
  private boolean isNear(int body, int ground) {
    double reach =
        bodies.isMoving(ground)
            ? BroadPhase.REACH + Math.abs(bodies.moveX[ground]) + Math.abs(bodies.moveY[ground])
            : Tolerances.PROBE;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (fixtures.owner(other) == ground && fixtures.bounds.isWithin(fixture, other, reach)) {
          return true;
        }
      }
    }
    return false;
  }

  private void carry(int body, int ground) {
    double upX = bodies.upX[body];
    double upY = bodies.upY[body];
    double dx = bodies.moveX[ground];
    double dy = bodies.moveY[ground];
    if (bodies.isMobile(ground)) {
      dx = bodies.x[ground] - bodies.startX[ground];
      dy = bodies.y[ground] - bodies.startY[ground];
      // On a body that is itself in the air, height is left to gravity and to the crowd.
      if (Math.abs(bodies.rise(body, bodies.vx[ground], bodies.vy[ground])) > Tolerances.ROUNDING) {
        double risen = bodies.rise(body, dx, dy);
        dx -= upX * risen;
        dy -= upY * risen;
      }
    } else if (bodies.moveAngle[ground] != 0) {
      double below = depthOfFeet(body);
      double armX = bodies.x[body] - upX * below - (bodies.x[ground] - dx);
      double armY = bodies.y[body] - upY * below - (bodies.y[ground] - dy);
      double cos = Trigonometry.cos(bodies.moveAngle[ground]);
      double sin = Trigonometry.sin(bodies.moveAngle[ground]);
      dx += armX * cos - armY * sin - armX;
      dy += armX * sin + armY * cos - armY;
    }
    if (bodies.isMoving(ground) && !bodies.isMobile(ground)) {
      // A child of the platform has come along already.
      dx -= bodies.inheritedX[body];
      dy -= bodies.inheritedY[body];
    }
    mover.shove(body, dx, dy, Against.STILL);
  }

  /** How far the body reaches below its position. */
  private double depthOfFeet(int body) {
    double lowest = Double.NEGATIVE_INFINITY;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      if (!fixtures.isSensor(fixture)) {
        lowest =
            Math.max(
                lowest, narrowPhase.first(fixture).reach(-bodies.upX[body], -bodies.upY[body]));
      }
    }
    // It may have lost its solid parts since it last stood.
    return Double.isFinite(lowest) ? lowest + bodies.rise(body, bodies.x[body], bodies.y[body]) : 0;
  }

  /** Pushes the body ahead of each fixed one that has run into it, however fast that went. */
  private void yieldToPlatforms(int body) {
    Sweep sweep = narrowPhase.sweep;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pairs.mayReachImmovable(fixture) && pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        int platform = fixtures.owner(other);
        if (bodies.isMobile(platform)
            || !bodies.isMoving(platform)
            || !pairs.isSolid(fixture, pair)) {
          continue;
        }
        double backX = bodies.moveX[platform] - (bodies.x[body] - bodies.startX[body]);
        double backY = bodies.moveY[platform] - (bodies.y[body] - bodies.startY[body]);
        if (narrowPhase.hitOnItsWay(fixture, other, backX, backY)
            && narrowPhase.keepNormalsThatHold(fixture, other)
            && events.admit(fixture, pair, sweep.nx, sweep.ny)) {
          double depth = narrowPhase.depthAlong(fixture, other, sweep.nx, sweep.ny);
          mover.pushOut(body, sweep.nx, sweep.ny, depth, Against.STILL);
          events.report(fixture, pair, sweep.nx, sweep.ny, MoveAndSlide.IN_PASSING);
        }
      }
    }
  }

  private void drop(int body, int ground) {
    grounds.drop(body);
    broadPhase.cover(body, 0, 0, 0);
    if (ground != BodyTable.NONE) {
      // A platform on its way down would overtake a body that started from rest, and catch it
      // again.
      double sinking =
          Math.min(0, bodies.rise(body, bodies.startVx[ground], bodies.startVy[ground]));
      bodies.accelerate(body, bodies.upX[body] * sinking, bodies.upY[body] * sinking);
    }
  }

  /** Finds the obstacles that the body has ended up against, on each side. */
  private void probeSides(int body) {
    for (int sides = sidesWithNeighbours(body); sides != 0; sides &= sides - 1) {
      int side = Integer.numberOfTrailingZeros(sides);
      if (bodySweep.run(body, probeX(side), probeY(side), Against.IMMOVABLE)) {
        if (bodies.is(body, BodyFlags.PERCHED)) {
          bodySweep.levelNormals(body);
        }
        bodySweep.addToGroundContacts(body);
        bodySweep.report(0);
      }
    }
    if (grounds.isWedged(body)) {
      double falling = Math.min(0, bodies.rise(body, bodies.vx[body], bodies.vy[body]));
      bodies.accelerate(body, -falling * bodies.upX[body], -falling * bodies.upY[body]);
    }
  }

  /** A bit for each side whose probe reaches into the bounds of a solid. Most have none. */
  private int sidesWithNeighbours(int body) {
    int sides = 0;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pairs.mayReachImmovable(fixture) && pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (pairs.stopsSweep(fixture, pair)
            && fixtures.bounds.isWithin(fixture, other, Tolerances.PROBE)) {
          for (int side = 0; side < 4; side++) {
            fixtures.bounds.readSwept(fixture, probeX(side), probeY(side), 0, probe);
            sides |= fixtures.bounds.isWithin(other, probe, -Tolerances.ROUNDING) ? 1 << side : 0;
          }
        }
      }
    }
    return sides;
  }

  /** The sides are down, up, left and right. */
  private static double probeX(int side) {
    return side < 2 ? 0 : (2 * side - 5) * Tolerances.PROBE;
  }

  private static double probeY(int side) {
    return side < 2 ? (1 - 2 * side) * Tolerances.PROBE : 0;
  }
}
