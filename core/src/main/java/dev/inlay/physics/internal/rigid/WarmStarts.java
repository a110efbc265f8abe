package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.CachedContact;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.storage.IntList;
import java.util.Arrays;

/**
 * Carries each contact's forces from one step to the next. Nothing visits a pair that has parted,
 * so its forces are dated instead: they count only if they are from the latest step in which its
 * bodies were awake.
 */
final class WarmStarts {
  private final Space space;

  /** By row. */
  private long[] solvedInStep = {};

  private long step;

  WarmStarts(Space space) {
    this.space = space;
  }

  void beginStep() {
    step++;
    if (solvedInStep.length < space.bodies.capacity()) {
      solvedInStep = Arrays.copyOf(solvedInStep, space.bodies.capacity());
    }
  }

  /** What is kept of a mobile fixture's pair, with no points if that is out of date. */
  CachedContact of(int fixture, int pair) {
    CachedContact cached = space.pairs.cached(fixture, pair);
    cached.points = cached.step < solvedInStep[space.fixtures.owner(fixture)] ? 0 : cached.points;
    return cached;
  }

  /** Notes that these bodies have been solved in this step. */
  void markSolved(IntList rows) {
    for (int i = 0; i < rows.size(); i++) {
      solvedInStep[rows.get(i)] = step;
    }
  }

  /** Keeps the forces of a contact that has been solved in substeps of length 1 / invH. */
  void store(ContactConstraint contact, double invH) {
    CachedContact cached = space.pairs.cached(contact.fixtureA, contact.pair);
    contact.storeForces(cached, invH);
    cached.step = step;
  }
}
