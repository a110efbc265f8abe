package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.ContactEvents;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Gathers awake bodies into islands by their contacts, solves each, and lets the still ones sleep.
 */
public final class RigidSolver {

  /**
   * Contacts are made this early, so that they can stop a body at the surface and not within it.
   */
  public static final double MARGIN = 1;

  // A body may sleep after moving slower than this many pixels a second for this many seconds.
  private static final double RESTING_SPEED = 1.5;
  private static final double RESTING_TIME = 0.5;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final ContactEvents events;
  private final ManifoldFinder manifoldFinder;
  private final ContinuousCollision continuous;
  private final Island island;
  private final Manifold manifold = new Manifold();
  private double[] deepestOverlap = {};
  private double[] restTime = {};

  public RigidSolver(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    events = space.events;
    manifoldFinder = new ManifoldFinder(space);
    continuous = new ContinuousCollision(space);
    island = new Island(space);
  }

  public void solve(IntList moving, double dt, boolean sleepingAllowed) {
    if (restTime.length < bodies.capacity()) {
      restTime = Arrays.copyOf(restTime, bodies.capacity());
      deepestOverlap = new double[bodies.capacity()];
    }
    for (int i = 0; i < moving.size(); i++) {
      if (space.grounds.takeDrop(moving.get(i))) {
        drop(moving.get(i));
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      int body = moving.get(i);
      if (!bodies.is(
          body, sleepingAllowed ? BodyFlags.VISITED | BodyFlags.ASLEEP : BodyFlags.VISITED)) {
        island.begin(dt);
        join(body);
        for (int member = 0; member < island.members.size(); member++) {
          gatherContacts(island.members.get(member), dt);
        }
        island.solve();
        reportContacts();
        if (sleepingAllowed) {
          sleepIfStill(dt);
        }
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      if (bodies.is(moving.get(i), BodyFlags.VISITED)) {
        continuous.move(moving.get(i), dt, deepestOverlap[moving.get(i)]);
      }
    }
  }

  private void drop(int body) {
    space.grounds.drop(body);
    space.broadPhase.cover(body, 0, 0, 0);
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        pairs.cached(fixture, pair).points = 0;
      }
    }
  }

  private void join(int body) {
    if (bodies.isMobile(body) && !bodies.is(body, BodyFlags.VISITED)) {
      bodies.set(body, BodyFlags.VISITED, true);
      bodies.set(body, BodyFlags.ASLEEP | BodyFlags.RESTING, false);
      space.grounds.clear(body);
      deepestOverlap[body] = 0;
      restTime[body] = bodies.is(body, BodyFlags.FRESH) ? 0 : restTime[body];
      island.add(body);
    }
  }

  private void gatherContacts(int body, double dt) {
    bodies.set(body, BodyFlags.GATHERED, true);
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      for (int pair = 0; pair < pairs.count(fixture); pair++) {
        int other = pairs.other(fixture, pair);
        // The first of two bodies has dealt with their pair already, but a tile has no pairs.
        if (!pairs.isSolid(fixture, pair)
            || (bodies.is(fixtures.owner(other), BodyFlags.GATHERED) && !fixtures.isTile(other))) {
          continue;
        }
        CachedContact cached = pairs.cached(fixture, pair);
        cached.pair = cached.a == fixture ? pair : pairs.mirror(fixture, pair);
        if (manifoldFinder.collide(cached, manifold, dt)
            && events.admit(cached.a, cached.pair, manifold.nx, manifold.ny)) {
          deepestOverlap[body] = Math.max(deepestOverlap[body], -manifold.leastGap());
          join(fixtures.owner(other));
          island.add(cached, manifold);
        } else {
          cached.points = 0;
        }
      }
    }
  }

  private void reportContacts() {
    for (int i = 0; i < island.contactCount(); i++) {
      if (island.isTouching(i)) {
        CachedContact cached = island.cached(i);
        if (bodies.isMobile(fixtures.owner(cached.a))) {
          space.grounds.add(fixtures.owner(cached.a), cached.b, cached.nx, cached.ny);
        }
        if (bodies.isMobile(fixtures.owner(cached.b))) {
          space.grounds.add(fixtures.owner(cached.b), cached.a, -cached.nx, -cached.ny);
        }
        events.report(cached.a, cached.pair, cached.nx, cached.ny, 0);
      }
    }
  }

  private void sleepIfStill(double dt) {
    IntList members = island.members;
    // With nothing to hold it, even the slowest body is going somewhere.
    double limit = island.contactCount() == 0 ? 1e-3 : RESTING_SPEED;
    boolean allRested = true;
    for (int i = 0; i < members.size(); i++) {
      int body = members.get(i);
      double moved = Math.abs(bodies.moveX[body]) + Math.abs(bodies.moveY[body]);
      moved += Math.abs(bodies.moveAngle[body]) * bodies.massData(body).extent;
      boolean still =
          moved < limit * dt
              && bodies.state(body).sleepingAllowed
              && !bodies.is(body, BodyFlags.PLACED);
      restTime[body] = still ? restTime[body] + dt : 0;
      allRested &= restTime[body] >= RESTING_TIME;
    }
    for (int i = 0; allRested && i < island.contactCount(); i++) {
      int other = fixtures.owner(island.cached(i).b);
      allRested = bodies.isMobile(other) || !bodies.isMoving(other);
    }
    for (int i = 0; allRested && i < members.size(); i++) {
      restTime[members.get(i)] = 0;
      bodies.state(members.get(i)).handle.sleep();
    }
  }
}
