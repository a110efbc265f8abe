package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.physics.Contact;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.function.Function;

/** The tables of one scene's physics, which all stages of a step share. */
public final class Space {
  public final BodyTable bodies;
  public final FixtureTable fixtures;
  public final PairCache pairs;
  public final BroadPhase broadPhase;
  public final GroundContacts grounds;
  public final ContactEvents events;
  public final OneWayLift oneWayLift;

  /** An empty space. {@code toContact} wraps a snapshot in the public type that events carry. */
  public Space(Poses poses, Function<ContactSnapshot, Contact> toContact) {
    bodies = new BodyTable(poses);
    fixtures = new FixtureTable(bodies);
    pairs = new PairCache(bodies, fixtures);
    broadPhase = new BroadPhase(bodies, fixtures, pairs);
    grounds = new GroundContacts(bodies, fixtures);
    events = new ContactEvents(bodies, fixtures, pairs, toContact);
    oneWayLift = new OneWayLift(bodies, fixtures, pairs, broadPhase);
  }
}
