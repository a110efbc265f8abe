package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.List;

/**
 * Finds an island by a breadth-first search through contacts and joints, and wakes each body that
 * it reaches. The search is also the narrow phase: a pair is examined when its first body is
 * reached, so the pairs of sleeping bodies cost nothing.
 */
final class IslandBuilder {
  private static final int END = -1;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final Island island;
  private final ContinuousCollision continuous;
  private final ManifoldFinder manifoldFinder;
  private final Manifold manifold = new Manifold();
  private List<Constraint> joints = List.of();
  private double dt;

  // For each body, a linked list of the joint ends on it. Joint j has the ends 2j and 2j + 1.
  private int[] firstEnd = {};
  private int[] nextEnd = {};

  IslandBuilder(Space space, Island island, ContinuousCollision continuous) {
    this.space = space;
    this.island = island;
    this.continuous = continuous;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    manifoldFinder = new ManifoldFinder(space);
  }

  void beginStep(IntList mobile, List<Constraint> allJoints, double stepLength) {
    dt = stepLength;
    joints = allJoints;
    manifoldFinder.beginStep(mobile, dt);
    if (firstEnd.length < bodies.capacity()) {
      firstEnd = new int[bodies.capacity()];
    }
    if (nextEnd.length < 2 * joints.size()) {
      nextEnd = new int[4 * joints.size()];
    }
    for (int i = 0; i < mobile.size(); i++) {
      firstEnd[mobile.get(i)] = END;
    }
    for (int i = joints.size() - 1; i >= 0; i--) {
      link(joints.get(i).rowA(), 2 * i);
      link(joints.get(i).rowB(), 2 * i + 1);
    }
  }

  /** Fills the island with all that a body is connected to. */
  void buildFrom(int seed) {
    island.begin(dt);
    reach(seed);
    for (int i = 0; i < island.members.size(); i++) {
      int body = island.members.get(i);
      bodies.set(body, BodyFlags.GATHERED, true);
      gatherJoints(body);
      for (int fixture = fixtures.first(body);
          fixture != FixtureTable.END;
          fixture = fixtures.next(fixture)) {
        gatherContacts(body, fixture);
      }
    }
  }

  private void link(int body, int end) {
    if (body != Constraint.IMMOVABLE) {
      nextEnd[end] = firstEnd[body];
      firstEnd[body] = end;
    }
  }

  private void reach(int body) {
    if (!bodies.is(body, BodyFlags.VISITED)) {
      bodies.set(body, BodyFlags.VISITED, true);
      bodies.set(body, BodyFlags.ASLEEP | BodyFlags.RESTING, false);
      space.grounds.clear(body);
      island.addMember(body);
    }
  }

  private void gatherJoints(int body) {
    for (int end = firstEnd[body]; end != END; end = nextEnd[end]) {
      Constraint joint = joints.get(end / 2);
      int other = end % 2 == 0 ? joint.rowB() : joint.rowA();
      if (other == Constraint.IMMOVABLE) {
        island.addJoint(joint);
      } else if (!bodies.is(other, BodyFlags.GATHERED)) {
        reach(other);
        island.addJoint(joint);
      }
    }
  }

  private void gatherContacts(int body, int fixture) {
    for (int pair = 0; pair < pairs.count(fixture); pair++) {
      int other = pairs.other(fixture, pair);
      int otherBody = fixtures.owner(other);
      // The first of two bodies has dealt with their pair already, but a tile has no pairs.
      if (pairs.isSolid(fixture, pair)
          && (!bodies.is(otherBody, BodyFlags.GATHERED) || fixtures.isTile(other))) {
        gatherContact(body, otherBody, fixture, pair);
      }
    }
  }

  private void gatherContact(int body, int otherBody, int fixture, int pair) {
    CachedContact cached = pairs.cached(fixture, pair);
    int pairOfA = cached.a == fixture ? pair : pairs.mirror(fixture, pair);
    if (!manifoldFinder.collide(cached, manifold)
        || !space.events.admit(cached.a, pairOfA, manifold.nx, manifold.ny)) {
      cached.points = 0;
      return;
    }
    if (bodies.isMobile(otherBody)) {
      reach(otherBody);
    } else {
      continuous.noteOverlap(body, -manifold.leastGap());
    }
    island.addContact(cached, pairOfA, manifold);
  }
}
