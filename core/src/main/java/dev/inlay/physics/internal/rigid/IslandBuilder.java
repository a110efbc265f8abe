package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds an island by a breadth-first search through contacts and joints, and wakes each body that
 * it reaches. The search is also the narrow phase: a pair is examined when its first body is
 * reached, so the pairs of sleeping bodies cost nothing.
 */
final class IslandBuilder {
  private static final int END = -1;

  /**
   * The search takes this many bodies at a time through each of its stages. A short loop lets the
   * processor wait for many reads from memory at once.
   */
  private static final int BATCH = 32;

  private final Space space;
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final Island island;
  private final ContinuousCollision continuous;
  private final ManifoldFinder manifoldFinder;
  private final ContactCandidates candidates;
  private final WarmStarts warmStarts;
  private final List<Manifold> manifolds = new ArrayList<>();
  private List<Constraint> joints = List.of();

  // For each body, a linked list of the joint ends on it. Joint j has the ends 2j and 2j + 1.
  private int[] firstEnd = {};
  private int[] nextEnd = {};

  IslandBuilder(Space space, Island island, WarmStarts warmStarts, ContinuousCollision continuous) {
    this.warmStarts = warmStarts;
    this.space = space;
    this.island = island;
    this.continuous = continuous;
    bodies = space.bodies;
    fixtures = space.fixtures;
    pairs = space.pairs;
    manifoldFinder = new ManifoldFinder(space, warmStarts);
    candidates = new ContactCandidates(space);
  }

  void beginStep(IntList mobile, List<Constraint> allJoints, double dt) {
    joints = allJoints;
    manifoldFinder.beginStep(mobile, candidates, dt);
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
    island.clear();
    reach(seed);
    for (int next = 0; next < island.members.size(); ) {
      candidates.truncate(0);
      for (int end = Math.min(next + BATCH, island.members.size()); next < end; next++) {
        listCandidates(island.members.get(next));
      }
      collideCandidates();
      reachPartners();
      addContacts();
    }
  }

  /** Must be called for each body that no island has reached, at the end of the step. */
  void passOver(int body) {
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      candidates.close(fixture);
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

  private void listCandidates(int body) {
    bodies.set(body, BodyFlags.GATHERED, true);
    gatherJoints(body);
    for (int fixture = fixtures.first(body);
        fixture != FixtureTable.END;
        fixture = fixtures.next(fixture)) {
      candidates.addPairsOf(fixture);
    }
  }

  /** Keeps only the candidates that make a contact, and finds the manifold of each. */
  private void collideCandidates() {
    int kept = 0;
    for (int i = 0; i < candidates.size(); i++) {
      if (kept == manifolds.size()) {
        manifolds.add(new Manifold());
      }
      int fixture = candidates.fixture(i);
      int pair = candidates.pair(i);
      Manifold manifold = manifolds.get(kept);
      if (manifoldFinder.collide(fixture, pair, manifold) && admit(fixture, pair, manifold)) {
        candidates.set(kept++, fixture, pair);
      }
    }
    candidates.truncate(kept);
  }

  private boolean admit(int fixture, int pair, Manifold manifold) {
    if (!space.events.mayBeCancelled(fixture, pair)) {
      return true;
    }
    CachedContact cached = pairs.cached(fixture, pair);
    return space.events.admit(cached.a, pairOfA(cached, fixture, pair), manifold.nx, manifold.ny);
  }

  private void reachPartners() {
    for (int i = 0; i < candidates.size(); i++) {
      int fixture = candidates.fixture(i);
      int otherBody = fixtures.owner(pairs.other(fixture, candidates.pair(i)));
      if (bodies.isMobile(otherBody)) {
        reach(otherBody);
      } else {
        continuous.noteOverlap(fixtures.owner(fixture), -manifolds.get(i).leastGap());
      }
    }
  }

  private void addContacts() {
    // The first loop drops forces that are out of date, and fetches what the second loop reads.
    for (int i = 0; i < candidates.size(); i++) {
      warmStarts.of(candidates.fixture(i), candidates.pair(i));
    }
    for (int i = 0; i < candidates.size(); i++) {
      int fixture = candidates.fixture(i);
      CachedContact cached = pairs.cached(fixture, candidates.pair(i));
      island.addContact(cached, pairOfA(cached, fixture, candidates.pair(i)), manifolds.get(i));
    }
  }

  private int pairOfA(CachedContact cached, int fixture, int pair) {
    int mirror = pairs.mirror(fixture, pair);
    return cached.a == fixture ? pair : mirror;
  }
}
