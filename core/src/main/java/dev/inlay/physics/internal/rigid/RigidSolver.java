package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.List;

/**
 * One step under {@code Solver.REALISTIC}. Each island that has an awake body is found, solved and
 * perhaps put to sleep. The bodies are moved only after that, so that all contacts are found at the
 * poses that the step began with.
 */
public final class RigidSolver {
  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final ContinuousCollision continuous;
  private final WarmStarts warmStarts;
  private final Island island;
  private final IslandBuilder builder;
  private final SleepTimers sleepTimers;

  public RigidSolver(Space space) {
    this.space = space;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    continuous = new ContinuousCollision(space);
    warmStarts = new WarmStarts(space);
    island = new Island(space, warmStarts);
    builder = new IslandBuilder(space, island, warmStarts, continuous);
    sleepTimers = new SleepTimers(bodies);
  }

  /** Advances the mobile bodies by one step, except those that sleep and are left alone. */
  public void solve(IntList mobile, List<Constraint> joints, double dt, boolean sleepingAllowed) {
    for (int i = 0; i < mobile.size(); i++) {
      if (space.grounds.takeDrop(mobile.get(i))) {
        dropThrough(mobile.get(i));
      }
    }
    continuous.beginStep();
    warmStarts.beginStep();
    island.beginStep(dt);
    builder.beginStep(mobile, joints, dt);
    int passedOver = sleepingAllowed ? BodyFlags.VISITED | BodyFlags.ASLEEP : BodyFlags.VISITED;
    for (int i = 0; i < mobile.size(); i++) {
      if (!bodies.is(mobile.get(i), passedOver)) {
        builder.buildFrom(mobile.get(i));
        island.solve();
        if (sleepingAllowed) {
          sleepTimers.update(island, dt);
        }
      }
    }
    // The last island would keep its joints, and so their entities, in memory.
    island.clear();
    for (int i = 0; i < mobile.size(); i++) {
      if (bodies.is(mobile.get(i), BodyFlags.VISITED)) {
        continuous.move(mobile.get(i), dt);
      } else {
        builder.passOver(mobile.get(i));
      }
    }
  }

  /** Lowers a body into its one-way platform, and forgets that the platform held it. */
  private void dropThrough(int body) {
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
}
