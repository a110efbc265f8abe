package dev.inlay.physics.internal.contact;

import dev.inlay.physics.Contact;
import dev.inlay.physics.internal.broadphase.BroadPhase;
import dev.inlay.physics.internal.broadphase.PairCache;
import dev.inlay.physics.internal.storage.BodyTable;
import dev.inlay.physics.internal.storage.FixtureTable;
import java.util.function.Function;

/** The tables of one world's physics, which its stages share. */
public final class Space {
  public final BodyTable bodies = new BodyTable();
  public final FixtureTable fixtures = new FixtureTable(bodies);
  public final PairCache pairs = new PairCache(bodies, fixtures);
  public final GroundContacts grounds = new GroundContacts(bodies, fixtures);
  public final BroadPhase broadPhase = new BroadPhase(bodies, fixtures, pairs);
  public final ContactEvents events;

  public Space(Function<ContactSnapshot, Contact> toContact) {
    events = new ContactEvents(bodies, fixtures, pairs, toContact);
  }
}
