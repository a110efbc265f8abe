package dev.inlay.physics.internal.contact;

import dev.inlay.physics.CollisionEnd;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Contact;
import dev.inlay.physics.PostCollision;
import dev.inlay.physics.PreCollision;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.shape.ConvexShape;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.storage.BodyFlags;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import dev.inlay.physics.internal.storage.Sides;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the solvers find, fixture by fixture, into collision events. Normals point from b to
 * a.
 */
public final class ContactEvents {
  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final Function<ContactSnapshot, Contact> toContact;
  private final NarrowPhase narrowPhase;
  private final List<TrackedContact> all = new ArrayList<>();
  private final List<TrackedContact> starting = new ArrayList<>();
  private final List<TrackedContact> spare = new ArrayList<>();
  private final Manifold manifold = new Manifold();
  private @Nullable TrackedContact[] buckets = new TrackedContact[64];
  private boolean someLeft;

  /** Counts the steps, from 1. */
  public long step;

  public ContactEvents(
      BodyTable bodies,
      FixtureTable fixtures,
      PairCache pairs,
      Function<ContactSnapshot, Contact> toContact) {
    this.toContact = toContact;
    this.bodies = bodies;
    this.fixtures = fixtures;
    this.pairs = pairs;
    narrowPhase = new NarrowPhase(fixtures);
  }

  /** Whether either end of the pair listens for collisions. */
  public boolean hasListener(int fixture, int pair) {
    return bodies.is(fixtures.owner(fixture), BodyFlags.LISTENS)
        || bodies.is(fixtures.owner(pairs.other(fixture, pair)), BodyFlags.LISTENS);
  }

  /** Asks the handlers, once in a step, whether the contact stands. If not, the pair is ignored. */
  public boolean admit(int fixture, int pair, double nx, double ny) {
    return !hasListener(fixture, pair) || admit(fixture, pair, narrowPhase.first(fixture), nx, ny);
  }

  /** As the other {@code admit}, for a fixture that was at {@code place} when the two met. */
  public boolean admit(int fixture, int pair, ConvexShape place, double nx, double ny) {
    if (!hasListener(fixture, pair)) {
      return true;
    }
    TrackedContact contact = touchOf(fixture, pair, nx, ny);
    if (contact.askedInStep != step) {
      contact.askedInStep = step;
      contact.cancelled = false;
      if (isLive(contact) && (asksFirst(contact.a) || asksFirst(contact.b))) {
        describe(contact, fixture, pair, place, nx, ny);
        contact.cancelled = contact.tell(PreCollision.class, toContact, PreCollision::new);
      }
    }
    if (contact.cancelled) {
      pairs.ignore(fixture, pair);
    }
    return !contact.cancelled;
  }

  /** Notes that the two touch in this step. Reports of the lowest rank describe the contact. */
  public void report(int fixture, int pair, double nx, double ny, double rank) {
    if (hasListener(fixture, pair)) {
      report(fixture, pair, narrowPhase.first(fixture), nx, ny, rank);
    }
  }

  /**
   * As the other {@code report}, for a heard fixture that was at {@code place} when the two met.
   */
  public void report(int fixture, int pair, ConvexShape place, double nx, double ny, double rank) {
    TrackedContact contact = touchOf(fixture, pair, nx, ny);
    if (contact.askedInStep == step && contact.cancelled) {
      return;
    }
    double sign = isElder(contact, fixture) ? 1 : -1;
    if (contact.seenInStep != step || rank < contact.rank) {
      contact.seenInStep = step;
      contact.rank = rank;
      describe(contact, fixture, pair, place, nx, ny);
    } else if (rank == contact.rank && (contact.nx * nx + contact.ny * ny) * sign > 1 - 1e-6) {
      manifold.findAlong(place, narrowPhase.second(pairs.other(fixture, pair)), nx, ny);
      contact.addPoints(manifold);
    }
  }

  /** Notes that a body has gone, whose entity no spare contact may keep in memory. */
  public void bodyLeft() {
    someLeft = true;
  }

  /** Emits the step's events, once the solver is done. */
  public void announce() {
    starting.clear();
    for (int i = 0; i < all.size(); i++) {
      TrackedContact contact = all.get(i);
      if (contact.seenInStep == step && contact.solid && isLive(contact)) {
        contact.tell(PostCollision.class, toContact, PostCollision::new);
      }
      if (contact.seenInStep == step && !contact.started) {
        starting.add(contact);
      }
    }
    if (starting.size() > 1) {
      // A bullet that crossed two things in one step hears of the nearer first.
      starting.sort((one, another) -> Double.compare(one.rank, another.rank));
    }
    for (int i = 0; i < starting.size(); i++) {
      TrackedContact contact = starting.get(i);
      if (isLive(contact)) {
        contact.started = true;
        contact.tell(CollisionStart.class, toContact, CollisionStart::new);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      TrackedContact contact = all.get(i);
      if (contact.started
          && !(isLive(contact) && (contact.seenInStep == step || isFrozen(contact)))) {
        contact.started = false;
        contact.tell(CollisionEnd.class, toContact, CollisionEnd::new);
      }
    }
    forgetEnded();
  }

  private static boolean asksFirst(SimulatedBody body) {
    return body.entity.hasHandlers(PreCollision.class);
  }

  private static boolean isLive(TrackedContact contact) {
    return !contact.hasLostABody() && contact.a.entity.isAlive() && contact.b.entity.isAlive();
  }

  /** Whether nothing looked at the two in this step, so that they are as they were. */
  private boolean isFrozen(TrackedContact contact) {
    if (!contact.solid) {
      return contact.a.is(BodyFlags.PAUSED) && contact.b.is(BodyFlags.PAUSED);
    }
    return contact.a.is(BodyFlags.RESTING)
        && contact.b.is(BodyFlags.RESTING)
        && (bodies.isHeld(contact.a.row) || bodies.isHeld(contact.b.row));
  }

  private void describe(
      TrackedContact contact, int fixture, int pair, ConvexShape place, double nx, double ny) {
    int other = pairs.other(fixture, pair);
    boolean inOrder = isElder(contact, fixture);
    Side side = sideOf(fixture, pair, nx, ny);
    contact.solid = pairs.isSolid(fixture, pair);
    contact.partOfA = fixtures.part(inOrder ? fixture : other);
    contact.partOfB = fixtures.part(inOrder ? other : fixture);
    contact.sideOfA = inOrder ? side : side.opposite();
    contact.nx = inOrder ? nx : -nx;
    contact.ny = inOrder ? ny : -ny;
    manifold.findAlong(place, narrowPhase.second(other), nx, ny);
    contact.setPoints(manifold);
  }

  private Side sideOf(int fixture, int pair, double nx, double ny) {
    return pairs.isSolid(fixture, pair)
        ? bodies.sideAgainst(
            fixtures.owner(fixture), fixtures.owner(pairs.other(fixture, pair)), nx, ny)
        : Sides.toward(-nx, -ny);
  }

  private boolean isElder(TrackedContact contact, int fixture) {
    return contact.a == bodies.object(fixtures.owner(fixture));
  }

  private TrackedContact touchOf(int fixture, int pair, double nx, double ny) {
    int other = pairs.other(fixture, pair);
    boolean inOrder = bodies.serial[fixtures.owner(fixture)] < bodies.serial[fixtures.owner(other)];
    int elder = inOrder ? fixture : other;
    int younger = inOrder ? other : fixture;
    int surface = pairs.isFirst(fixture, pair) ? other : fixture;
    long key = ((long) fixtures.partNumber(elder) << 32 | fixtures.partNumber(younger)) << 4;
    if (pairs.isSolid(fixture, pair)
        && fixtures.isOfSurface(surface)
        && bodies.is(fixtures.owner(surface), BodyFlags.FIXED)) {
      Side side = sideOf(fixture, pair, nx, ny);
      key |= Sides.bit(inOrder ? side : side.opposite());
    }
    SimulatedBody a = bodies.object(fixtures.owner(elder));
    SimulatedBody b = bodies.object(fixtures.owner(younger));
    int hash =
        hash(bodies.serial[fixtures.owner(elder)], bodies.serial[fixtures.owner(younger)], key);
    for (TrackedContact contact = buckets[bucket(hash)];
        contact != null;
        contact = contact.nextInBucket) {
      if (contact.a == a && contact.b == b && contact.key == key) {
        return contact;
      }
    }
    return add(a, b, key, hash);
  }

  private TrackedContact add(SimulatedBody a, SimulatedBody b, long key, int hash) {
    TrackedContact contact =
        spare.isEmpty() ? new TrackedContact(a, b) : spare.remove(spare.size() - 1);
    contact.a = a;
    contact.b = b;
    contact.key = key;
    contact.hash = hash;
    if (all.size() >= buckets.length) {
      buckets = new TrackedContact[2 * buckets.length];
      all.forEach(this::addToBucket);
    }
    all.add(contact);
    addToBucket(contact);
    return contact;
  }

  private void forgetEnded() {
    int kept = 0;
    for (int i = 0; i < all.size(); i++) {
      TrackedContact contact = all.get(i);
      if (contact.started) {
        all.set(kept++, contact);
      } else {
        unlink(contact);
        spare.add(contact);
        someLeft |= contact.hasLostABody();
      }
    }
    while (all.size() > kept) {
      all.remove(all.size() - 1);
    }
    if (someLeft) {
      someLeft = false;
      spare.removeIf(TrackedContact::hasLostABody);
    }
  }

  private void addToBucket(TrackedContact contact) {
    int bucket = bucket(contact.hash);
    contact.nextInBucket = buckets[bucket];
    buckets[bucket] = contact;
  }

  private void unlink(TrackedContact contact) {
    int bucket = bucket(contact.hash);
    if (buckets[bucket] == contact) {
      buckets[bucket] = contact.nextInBucket;
    }
    for (TrackedContact before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == contact) {
        before.nextInBucket = contact.nextInBucket;
      }
    }
  }

  private int bucket(int hash) {
    return hash & (buckets.length - 1);
  }

  private static int hash(long elderSerial, long youngerSerial, long key) {
    long mixed = (elderSerial * 0x9E3779B1L + youngerSerial) * 0x9E3779B1L + key;
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
