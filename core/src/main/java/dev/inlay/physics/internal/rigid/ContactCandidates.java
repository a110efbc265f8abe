package dev.inlay.physics.internal.rigid;

import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.shape.Aabb;
import dev.inlay.physics.internal.storage.AabbArray;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.Arrays;

/**
 * Sifts the broad phase's pairs, of which two in three are too far apart to touch in this step. The
 * test reads one rectangle for each pair, and keeps or drops the pair without a branch.
 *
 * <p>A mobile fixture is open from the start of a step until its own pairs have been listed, so a
 * pair is listed only once. The rectangle of any other fixture meets nothing.
 */
final class ContactCandidates {
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final AabbArray openBounds = new AabbArray();
  private final Aabb nowhere = new Aabb();
  private final Aabb reach = new Aabb();
  private int capacity;

  /** A fixture and the number of one of its pairs, for each candidate. */
  private int[] listed = {};

  private int size;

  ContactCandidates(Space space) {
    fixtures = space.fixtures;
    pairs = space.pairs;
    nowhere.set(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
  }

  /** Makes room for the fixtures that there are now. */
  void reserve() {
    if (capacity < fixtures.capacity()) {
      openBounds.grow(fixtures.capacity());
      while (capacity < fixtures.capacity()) {
        close(capacity++);
      }
    }
  }

  /** Opens a fixture that moves by (dx, dy), and whose contacts reach a margin beyond that. */
  void open(int fixture, double dx, double dy, double margin) {
    fixtures.bounds.readSwept(fixture, dx, dy, margin, reach);
    openBounds.set(fixture, reach);
  }

  void close(int fixture) {
    openBounds.set(fixture, nowhere);
  }

  /** Lists a fixture's solid pairs with all that is immovable, or open and near, and closes it. */
  void addPairsOf(int fixture) {
    int count = pairs.count(fixture);
    if (listed.length < 2 * (size + count + 1)) {
      listed = Arrays.copyOf(listed, 4 * (size + count + 1));
    }
    if (pairs.mayReachImmovable(fixture)) {
      for (int pair = 0; pair < count; pair++) {
        addIf(pairs.isObstacle(fixture, pair), fixture, pair);
      }
    }
    openBounds.read(fixture, reach);
    close(fixture);
    for (int pair = 0; pair < count; pair++) {
      if (pairs.isSolid(fixture, pair)) {
        addIf(openBounds.isWithin(pairs.other(fixture, pair), reach, 0), fixture, pair);
      }
    }
  }

  int size() {
    return size;
  }

  int fixture(int candidate) {
    return listed[2 * candidate];
  }

  int pair(int candidate) {
    return listed[2 * candidate + 1];
  }

  void set(int candidate, int fixture, int pair) {
    listed[2 * candidate] = fixture;
    listed[2 * candidate + 1] = pair;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  private void addIf(boolean wanted, int fixture, int pair) {
    set(size, fixture, pair);
    size += wanted ? 1 : 0;
  }
}
