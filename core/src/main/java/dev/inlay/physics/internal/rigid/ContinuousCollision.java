package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.OneWayPassage;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Carries out a body's solved move. A move that is longer than the contact margin is swept against
 * the immovable fixtures that the body had no contact with, and stops at the first. The body keeps
 * its velocity, and a contact deals with that in the next step.
 */
final class ContinuousCollision {
  /** How deep a move may go unchecked, besides how deep the body already is. */
  private static final double ALLOWED_DEPTH = 0.5;

  /** The radius of the circle that stands for the middle of a fixture. */
  private static final double CORE_RADIUS = 0.25;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final Sweep sweep = new Sweep();
  private final ConvexShape atImpact = new ConvexShape();
  private final Aabb path = new Aabb();
  private final ConvexShape core = new ConvexShape();
  private double coreMoveX;
  private double coreMoveY;

  /** By row, from the narrow phase until the move. */
  private double[] deepestOverlaps = {};

  ContinuousCollision(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
  }

  void beginStep() {
    if (deepestOverlaps.length < bodies.capacity()) {
      deepestOverlaps = new double[bodies.capacity()];
    }
  }

  /** Notes how deep a body is in a solid as the step begins. */
  void noteOverlap(int body, double depth) {
    deepestOverlaps[body] = Math.max(deepestOverlaps[body], depth);
  }

  /** Moves a body that has been solved. */
  void move(int body, double dt) {
    double deepestOverlap = deepestOverlaps[body];
    deepestOverlaps[body] = 0;
    double dx = bodies.moveX[body];
    double dy = bodies.moveY[body];
    double length = Math.abs(dx) + Math.abs(dy);
    double fraction = 1;
    if (length > ManifoldFinder.MARGIN) {
      space.broadPhase.cover(body, dx, dy, 0);
      // The body always gets a little way, so that a corner which makes no contact cannot hold it.
      fraction = Math.max(firstHit(body, dx, dy, deepestOverlap), Tolerances.TOUCHING / length);
      // Gravity must not act for the part of the step that was cut off, or bounces would grow.
      if (fraction < 1 && !space.grounds.isBlockedAnywhere(body)) {
        bodies.vx[body] -= bodies.ax[body] * (1 - fraction) * dt;
        bodies.vy[body] -= bodies.ay[body] * (1 - fraction) * dt;
      }
    }
    if (length + Math.abs(bodies.moveAngle[body]) * bodies.massData(body).swing
        > ManifoldFinder.MARGIN) {
      fraction = firstHitOfCores(body, fraction);
    }
    double centerX = bodies.centerX(body) + dx * fraction;
    double centerY = bodies.centerY(body) + dy * fraction;
    fixtures.turnTo(body, bodies.angle[body] + bodies.moveAngle[body] * fraction);
    fixtures.moveTo(body, centerX - bodies.toCenterX(body), centerY - bodies.toCenterY(body));
    space.broadPhase.cover(body, 0, 0, -BroadPhase.REACH);
  }

  /**
   * A contact is only a straight-line model, which a violent spin can cheat. As a last resort, the
   * middle of each fixture is kept out of solids, from where contacts can always push the rest out.
   */
  private double firstHitOfCores(int body, double fraction) {
    double first = 1;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      boolean prepared = false;
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (pairs.isObstacle(fixture, pair)
            && !fixtures.isOneWay(other)
            && !fixtures.isOneWay(fixture)
            && !bodies.isMoving(fixtures.owner(other))) {
          if (!prepared) {
            prepareCore(body, fixtures.shape(fixture), fraction);
            prepared = true;
          }
          if (fixtures.bounds.isWithin(other, path, 0)
              && sweep.run(core, fixtures.shape(other), coreMoveX, coreMoveY, CORE_RADIUS / 2)
                  == Sweep.Outcome.HIT) {
            first = Math.min(first, sweep.time);
          }
        }
      }
    }
    return first * fraction;
  }

  private void prepareCore(int body, Fixture fixture, double fraction) {
    core.setMiddleOf(fixture, CORE_RADIUS);
    double armX = core.x(0) - bodies.centerX(body);
    double armY = core.y(0) - bodies.centerY(body);
    double cos = Trigonometry.cos(bodies.moveAngle[body] * fraction);
    double sin = Trigonometry.sin(bodies.moveAngle[body] * fraction);
    coreMoveX = bodies.moveX[body] * fraction + armX * cos - armY * sin - armX;
    coreMoveY = bodies.moveY[body] * fraction + armX * sin + armY * cos - armY;
    path.setSwept(core, coreMoveX, coreMoveY, 0);
  }

  private double firstHit(int body, double dx, double dy, double deepestOverlap) {
    double first = 1;
    double allowed = ALLOWED_DEPTH + deepestOverlap;
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      Fixture shape = fixtures.shape(fixture);
      path.setSwept(shape, dx, dy, 0);
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        if (pairs.isObstacle(fixture, pair)
            && pairs.cached(fixture, pair).points == 0
            && fixtures.bounds.isWithin(other, path, 0)
            && sweep.run(shape, fixtures.shape(other), dx, dy, allowed) == Sweep.Outcome.HIT
            && sweep.time < first
            && sweep.keepNormalsThatHold(shape, fixtures.shape(other))
            && !OneWayPassage.isUnderway(fixtures, fixture, other)) {
          atImpact.setPlaced(shape, 1, 0, dx * sweep.time, dy * sweep.time);
          if (space.events.admit(fixture, pair, atImpact, sweep.nx, sweep.ny)) {
            first = sweep.time;
          }
        }
      }
    }
    return first;
  }
}
