package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Separation;
import dev.inlay.physics.internal.shape.Sweep;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/** Finds the overlaps that push nothing: those of passive bodies and of sensors. */
public final class OverlapDetection {
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final ContactEvents events;
  private final NarrowPhase narrowPhase;
  private final ConvexShape atImpact = new ConvexShape();

  public OverlapDetection(Space space) {
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    events = space.events;
    narrowPhase = new NarrowPhase(fixtures);
  }

  /** Reports what a listener overlaps at the end of the step, or has crossed during it. */
  public void sense(int body) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        if (pairs.isSolid(fixture, pair)) {
          continue;
        }
        int other = pairs.other(fixture, pair);
        // Of two listeners, the first speaks for both.
        if (pairs.isFirst(fixture, pair)) {
          sense(fixture, pair);
        } else if (!bodies.is(fixtures.owner(other), BodyFlags.LISTENS)) {
          sense(other, pairs.mirror(fixture, pair));
        }
      }
    }
  }

  private void sense(int fixture, int pair) {
    int other = pairs.other(fixture, pair);
    int a = fixtures.owner(fixture);
    int b = fixtures.owner(other);
    double backX = bodies.moveX[b] - bodies.moveX[a];
    double backY = bodies.moveY[b] - bodies.moveY[a];
    if ((bodies.is(a, BodyFlags.PAUSED) && bodies.is(b, BodyFlags.PAUSED))
        || !fixtures.bounds.isWithin(fixture, other, Math.abs(backX) + Math.abs(backY))) {
      return;
    }
    Sweep sweep = narrowPhase.sweep;
    Separation separation = narrowPhase.separation;
    if ((backX != 0 || backY != 0) && narrowPhase.hitOnItsWay(fixture, other, backX, backY)) {
      double rest = 1 - sweep.time;
      atImpact.setPlaced(narrowPhase.first(fixture), 1, 0, backX * rest, backY * rest);
      offer(fixture, pair, atImpact, sweep.nx, sweep.ny, sweep.time);
    } else if (narrowPhase.overlap(fixture, other)) {
      offer(
          fixture,
          pair,
          narrowPhase.first(fixture),
          separation.nx,
          separation.ny,
          separation.distance);
    }
  }

  private void offer(int fixture, int pair, ConvexShape place, double nx, double ny, double rank) {
    if (events.admit(fixture, pair, place, nx, ny)) {
      events.report(fixture, pair, place, nx, ny, rank);
    }
  }
}
