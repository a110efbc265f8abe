package dev.inlay.physics.internal.contact;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;

/**
 * Finds the contacts that a body already has when it gets its first collision handler. Contacts are
 * tracked only for bodies with handlers, so these would otherwise be reported as new.
 */
public final class ExistingContacts {
  private static final int CHANGED = BodyFlags.FRESH | BodyFlags.RESHAPED;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final NarrowPhase narrowPhase;

  public ExistingContacts(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    narrowPhase = new NarrowPhase(fixtures);
  }

  /**
   * Marks as started each contact that the body had after the latest step.
   *
   * @param reach the distance within which the solver counts solid bodies as touching
   */
  public void adopt(int body, double reach) {
    adopt(body, BodyTable.NONE, reach);
    if (bodies.is(body, BodyFlags.HAS_TERRAIN)) {
      // A tile has no pairs of its own.
      for (int other = 0; other < bodies.end(); other++) {
        adopt(other, body, reach);
      }
    }
  }

  /** Marks a body's contacts with one other body, or with all for {@link BodyTable#NONE}. */
  private void adopt(int body, int partner, double reach) {
    if (bodies.is(body, CHANGED | BodyFlags.REMOVED)) {
      return;
    }
    double backX = bodies.startX[body] - bodies.x[body];
    double backY = bodies.startY[body] - bodies.y[body];
    space.broadPhase.refit(body, 0, 0, 0);
    if (Math.abs(backX) + Math.abs(backY) <= Tolerances.TELEPORT_DISTANCE) {
      space.broadPhase.cover(body, backX, backY, 0);
    }
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        int owner = fixtures.owner(other);
        double offsetX = backX - (bodies.startX[owner] - bodies.x[owner]);
        double offsetY = backY - (bodies.startY[owner] - bodies.y[owner]);
        double limit = pairs.isSolid(fixture, pair) ? reach : -Tolerances.ROUNDING;
        if ((partner == BodyTable.NONE || owner == partner)
            && !bodies.is(owner, CHANGED)
            && narrowPhase.touch(fixture, other, offsetX, offsetY, limit)) {
          space.events.markStarted(
              fixture, pair, narrowPhase.separation.nx, narrowPhase.separation.ny);
        }
      }
    }
  }
}
