package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.Entity;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionEnd;
import dev.inlay.physics.CollisionEvent;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Turns what the solvers find, fixture by fixture, into collision events. Only the contacts of
 * bodies with handlers are tracked. A normal points from the pair's other fixture to the given one.
 */
public final class ContactEvents {
  /** Without such a handler, a contact that has started need not be described again. */
  private static final int WANTS_MORE_THAN_STARTS =
      BodyFlags.LISTENS_TO_PRE_COLLISION
          | BodyFlags.LISTENS_TO_POST_COLLISION
          | BodyFlags.LISTENS_TO_COLLISION_END;

  private final BodyTable bodies;
  private final FixtureTable fixtures;
  private final PairCache pairs;
  private final Function<ContactSnapshot, Contact> toContact;
  private final NarrowPhase narrowPhase;
  private final ContactSet contacts;
  private final List<TrackedContact> starting = new ArrayList<>();
  private final Manifold manifold = new Manifold();

  /** Counts the steps, from 1. */
  private long step;

  ContactEvents(
      BodyTable bodies,
      FixtureTable fixtures,
      PairCache pairs,
      Function<ContactSnapshot, Contact> toContact) {
    this.bodies = bodies;
    this.fixtures = fixtures;
    this.pairs = pairs;
    this.toContact = toContact;
    narrowPhase = new NarrowPhase(fixtures);
    contacts = new ContactSet(bodies);
  }

  public void beginStep() {
    step++;
  }

  /** Whether either body of the pair has a handler for some collision event. */
  public boolean hasListener(int fixture, int pair) {
    return eitherIs(fixture, pair, BodyFlags.LISTENS);
  }

  /** Whether either body of the pair has a handler that could cancel the contact. */
  public boolean mayBeCancelled(int fixture, int pair) {
    return eitherIs(fixture, pair, BodyFlags.LISTENS_TO_PRE_COLLISION);
  }

  /**
   * Emits {@link PreCollision}, once in a step, and returns whether the contact stands. If a
   * handler has cancelled it, the pair is ignored for the rest of the step.
   */
  public boolean admit(int fixture, int pair, double nx, double ny) {
    return !mayBeCancelled(fixture, pair)
        || admit(fixture, pair, narrowPhase.first(fixture), nx, ny);
  }

  /** As the other {@code admit}, for a fixture that was at {@code place} when the two met. */
  public boolean admit(int fixture, int pair, ConvexShape place, double nx, double ny) {
    if (!mayBeCancelled(fixture, pair)) {
      return true;
    }
    TrackedContact contact = contactOf(fixture, pair, nx, ny);
    if (contact.askedInStep != step) {
      contact.askedInStep = step;
      contact.cancelled = false;
      if (isLive(contact)) {
        describe(contact, fixture, pair, nx, ny);
        findPoints(contact, fixture, pair, place, nx, ny);
        contact.cancelled = emit(contact, PreCollision.class, PreCollision::new);
      }
    }
    if (contact.cancelled) {
      pairs.ignore(fixture, pair);
    }
    return !contact.cancelled;
  }

  /** Notes that the two touch in this step. The report of the lowest rank describes the contact. */
  public void report(int fixture, int pair, double nx, double ny, double rank) {
    if (!hasListener(fixture, pair)) {
      return;
    }
    TrackedContact contact = contactOf(fixture, pair, nx, ny);
    if (contact.started && !eitherIs(fixture, pair, WANTS_MORE_THAN_STARTS)) {
      contact.seenInStep = step;
    } else {
      update(contact, fixture, pair, narrowPhase.first(fixture), nx, ny, rank);
    }
  }

  /** As the other {@code report}, for a fixture that was at {@code place} when the two met. */
  public void report(int fixture, int pair, ConvexShape place, double nx, double ny, double rank) {
    update(contactOf(fixture, pair, nx, ny), fixture, pair, place, nx, ny, rank);
  }

  private void update(
      TrackedContact contact,
      int fixture,
      int pair,
      ConvexShape place,
      double nx,
      double ny,
      double rank) {
    if (contact.askedInStep == step && contact.cancelled) {
      return;
    }
    double sign = contact.a == fixtures.owner(fixture) ? 1 : -1;
    if (contact.seenInStep != step || rank < contact.rank) {
      contact.seenInStep = step;
      contact.rank = rank;
      describe(contact, fixture, pair, nx, ny);
      findPoints(contact, fixture, pair, place, nx, ny);
    } else if (rank == contact.rank && (contact.nx * nx + contact.ny * ny) * sign > 1 - 1e-6) {
      manifold.findAlong(place, narrowPhase.second(pairs.other(fixture, pair)), nx, ny);
      contact.addPoints(manifold);
    }
  }

  /** Tracks a contact that began before anybody listened, so that it ends but does not start. */
  void markStarted(int fixture, int pair, double nx, double ny) {
    TrackedContact contact = contactOf(fixture, pair, nx, ny);
    if (!contact.started) {
      contact.started = true;
      describe(contact, fixture, pair, nx, ny);
      findPoints(contact, fixture, pair, narrowPhase.first(fixture), nx, ny);
    }
  }

  /** Emits the step's events, once the solver is done. */
  public void emitAll() {
    starting.clear();
    for (int i = 0; i < contacts.size(); i++) {
      TrackedContact contact = contacts.get(i);
      if (contact.seenInStep == step) {
        if (contact.solid && wantsPostCollision(contact) && isLive(contact)) {
          emit(contact, PostCollision.class, PostCollision::new);
        }
        if (!contact.started) {
          starting.add(contact);
        }
      }
    }
    emitStarts();
    for (int i = 0; i < contacts.size(); i++) {
      TrackedContact contact = contacts.get(i);
      if (contact.started
          && !(isLive(contact) && (contact.seenInStep == step || isFrozen(contact)))) {
        contact.started = false;
        emit(contact, CollisionEnd.class, CollisionEnd::new);
      }
    }
    contacts.removeUnstarted();
  }

  private void emitStarts() {
    if (starting.size() > 1) {
      // A bullet that crossed two things in one step meets the nearer first.
      starting.sort((one, another) -> Double.compare(one.rank, another.rank));
    }
    for (int i = 0; i < starting.size(); i++) {
      TrackedContact contact = starting.get(i);
      if (isLive(contact)) {
        contact.started = true;
        emit(contact, CollisionStart.class, CollisionStart::new);
      }
    }
  }

  /** Emits an event on both entities. Returns whether a handler cancelled the contact. */
  private <E extends CollisionEvent> boolean emit(
      TrackedContact contact, Class<E> type, Function<Contact, E> event) {
    boolean cancelledByA = emit(contact, true, type, event);
    boolean cancelledByB = emit(contact, false, type, event);
    return cancelledByA || cancelledByB;
  }

  private <E extends CollisionEvent> boolean emit(
      TrackedContact contact, boolean onA, Class<E> type, Function<Contact, E> event) {
    Entity receiver = contact.entity(onA);
    if (!receiver.hasHandlers(type)) {
      return false;
    }
    double speed =
        speedAlongNormal(contact, contact.b, contact.serialOfB)
            - speedAlongNormal(contact, contact.a, contact.serialOfA);
    ContactSnapshot snapshot = new ContactSnapshot(contact, onA, Math.max(0, speed));
    receiver.emit(event.apply(toContact.apply(snapshot)));
    return snapshot.cancelled;
  }

  private double speedAlongNormal(TrackedContact contact, int body, long serial) {
    return bodies.serial[body] == serial
        ? bodies.startVx[body] * contact.nx + bodies.startVy[body] * contact.ny
        : 0;
  }

  private boolean eitherIs(int fixture, int pair, int flag) {
    return bodies.is(fixtures.owner(fixture), flag)
        || bodies.is(fixtures.owner(pairs.other(fixture, pair)), flag);
  }

  private boolean wantsPostCollision(TrackedContact contact) {
    return bodies.is(contact.a, BodyFlags.LISTENS_TO_POST_COLLISION)
        || bodies.is(contact.b, BodyFlags.LISTENS_TO_POST_COLLISION);
  }

  private boolean isLive(TrackedContact contact) {
    return bodies.holds(contact.a, contact.serialOfA)
        && bodies.holds(contact.b, contact.serialOfB)
        && bodies.isAlive(contact.a)
        && bodies.isAlive(contact.b);
  }

  /** Whether nothing looked at the two bodies in this step, so that they are as they were. */
  private boolean isFrozen(TrackedContact contact) {
    if (!contact.solid) {
      return bodies.is(contact.a, BodyFlags.PAUSED) && bodies.is(contact.b, BodyFlags.PAUSED);
    }
    return bodies.is(contact.a, BodyFlags.RESTING)
        && bodies.is(contact.b, BodyFlags.RESTING)
        && (bodies.isHeld(contact.a) || bodies.isHeld(contact.b));
  }

  private void describe(TrackedContact contact, int fixture, int pair, double nx, double ny) {
    int other = pairs.other(fixture, pair);
    boolean inOrder = contact.a == fixtures.owner(fixture);
    Collider partOfA = fixtures.part(inOrder ? fixture : other);
    Collider partOfB = fixtures.part(inOrder ? other : fixture);
    // Storing a reference costs a write barrier, and these seldom change.
    if (contact.partOfA != partOfA || contact.partOfB != partOfB) {
      contact.partOfA = partOfA;
      contact.partOfB = partOfB;
    }
    contact.solid = pairs.isSolid(fixture, pair);
    contact.sideBitOfA = sideBitOfOlder(fixture, pair, inOrder, nx, ny);
    contact.nx = inOrder ? nx : -nx;
    contact.ny = inOrder ? ny : -ny;
  }

  private void findPoints(
      TrackedContact contact, int fixture, int pair, ConvexShape place, double nx, double ny) {
    int other = pairs.other(fixture, pair);
    if (place.count == 1 && fixtures.isCircle(other)) {
      double apartX = place.x(0) - fixtures.bounds.middleX(other);
      double apartY = place.y(0) - fixtures.bounds.middleY(other);
      double inward = (apartX * nx + apartY * ny + place.radius - fixtures.radius(other)) / 2;
      contact.setPoint(place.x(0) - nx * inward, place.y(0) - ny * inward);
    } else {
      manifold.findAlong(place, narrowPhase.second(other), nx, ny);
      contact.setPoints(manifold);
    }
  }

  private int sideBitOfOlder(int fixture, int pair, boolean isOlder, double nx, double ny) {
    int body = fixtures.owner(fixture);
    int other = fixtures.owner(pairs.other(fixture, pair));
    if (!pairs.isSolid(fixture, pair) || !(bodies.hasGravity(body) || bodies.hasGravity(other))) {
      return isOlder ? Sides.bitToward(-nx, -ny) : Sides.bitToward(nx, ny);
    }
    Side side = bodies.sideAgainst(body, other, nx, ny);
    return Sides.bit(isOlder ? side : side.opposite());
  }

  private TrackedContact contactOf(int fixture, int pair, double nx, double ny) {
    int other = pairs.other(fixture, pair);
    boolean inOrder = bodies.serial[fixtures.owner(fixture)] < bodies.serial[fixtures.owner(other)];
    int older = inOrder ? fixture : other;
    int younger = inOrder ? other : fixture;
    int surface = pairs.isFirst(fixture, pair) ? other : fixture;
    long key = ((long) fixtures.partNumber(older) << 32 | fixtures.partNumber(younger)) << 4;
    if (fixtures.isOfSurface(surface)
        && pairs.isSolid(fixture, pair)
        && bodies.is(fixtures.owner(surface), BodyFlags.FIXED)) {
      key |= sideBitOfOlder(fixture, pair, inOrder, nx, ny);
    }
    return contacts.find(fixtures.owner(older), fixtures.owner(younger), key);
  }
}
