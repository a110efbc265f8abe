package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Fixture;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.shape.Trigonometry;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Carries out a realistic body's solved move, stopping it short if that would enter a solid. */
public final class ContinuousCollision {
  /** How deep a move may go unchecked, besides how deep the body already is. */
  private static final double ALLOWED_DEPTH = 0.5;

  private static final double CORE = 0.25;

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

  public ContinuousCollision(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
  }

  public void move(int body, double dt, double deepestOverlap) {
    double dx = bodies.moveX[body];
    double dy = bodies.moveY[body];
    double length = Math.abs(dx) + Math.abs(dy);
    double share = 1;
    if (length > RigidSolver.MARGIN) {
      space.broadPhase.cover(body, dx, dy, 0);
      // It always gets a little way, so that a corner which makes no contact cannot hold it.
      share = Math.max(firstHit(body, dx, dy, deepestOverlap), Tolerances.TOUCHING / length);
      // The part of the step that it did not fly must not speed it up, or bounces would grow.
      if (share < 1 && !space.grounds.isBlockedAnywhere(body)) {
        bodies.vx[body] -= bodies.ax[body] * (1 - share) * dt;
        bodies.vy[body] -= bodies.ay[body] * (1 - share) * dt;
      }
    }
    if (length + Math.abs(bodies.moveAngle[body]) * bodies.massData(body).swing
        > RigidSolver.MARGIN) {
      share = firstHitOfCores(body, share);
    }
    double centerX = bodies.centerX(body) + dx * share;
    double centerY = bodies.centerY(body) + dy * share;
    fixtures.turnTo(body, bodies.angle[body] + bodies.moveAngle[body] * share);
    fixtures.moveTo(body, centerX - bodies.toCenterX(body), centerY - bodies.toCenterY(body));
    space.broadPhase.cover(body, 0, 0, -BroadPhase.REACH);
  }

  /**
   * A contact is only a straight-line model, which a violent spin can cheat. As a last resort, the
   * middle of each fixture is kept out of solids, from where contacts can always push the rest out.
   */
  private double firstHitOfCores(int body, double share) {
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
            prepareCore(body, fixtures.shape(fixture), share);
            prepared = true;
          }
          if (fixtures.bounds.isWithin(other, path, 0)
              && sweep.run(core, fixtures.shape(other), coreMoveX, coreMoveY, CORE / 2)
                  == Sweep.Outcome.HIT) {
            first = Math.min(first, sweep.time);
          }
        }
      }
    }
    return first * share;
  }

  private void prepareCore(int body, Fixture fixture, double share) {
    core.setMiddleOf(fixture, CORE);
    double armX = core.x(0) - bodies.centerX(body);
    double armY = core.y(0) - bodies.centerY(body);
    double cos = Trigonometry.cos(bodies.moveAngle[body] * share);
    double sin = Trigonometry.sin(bodies.moveAngle[body] * share);
    coreMoveX = bodies.moveX[body] * share + armX * cos - armY * sin - armX;
    coreMoveY = bodies.moveY[body] * share + armX * sin + armY * cos - armY;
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
            && sweep.keepNormalsThatHold(shape, fixtures.shape(other))) {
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
