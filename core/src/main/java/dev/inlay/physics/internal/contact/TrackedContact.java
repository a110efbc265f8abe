package dev.inlay.physics.internal.contact;

import dev.inlay.geom.Vec;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionEvent;
import dev.inlay.physics.Contact;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.shape.Manifold;
import dev.inlay.physics.internal.shape.Tolerances;
import dev.inlay.physics.internal.storage.SimulatedBody;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One contact as a game hears of it, from its start to its end. It may span many pairs of fixtures.
 */
public final class TrackedContact {
  /** The elder of the two. */
  public SimulatedBody a;

  public SimulatedBody b;
  public long key;
  public int hash;
  public @Nullable TrackedContact nextInBucket;

  public Collider partOfA = Collider.NONE;
  public Collider partOfB = Collider.NONE;
  public Side sideOfA = Side.BOTTOM;
  public boolean solid;
  public boolean started;
  public boolean cancelled;
  public long askedInStep;
  public long seenInStep;

  /** Of the reports in one step, the lowest rank describes the contact. */
  public double rank;

  // The normal from b to a, and the ends of the stretch where they touch.
  public double nx;
  public double ny;
  private double firstX;
  private double firstY;
  private double secondX;
  private double secondY;

  public TrackedContact(SimulatedBody a, SimulatedBody b) {
    this.a = a;
    this.b = b;
  }

  public boolean hasLostABody() {
    return a.isRemoved() || b.isRemoved();
  }

  public void setPoints(Manifold manifold) {
    firstX = manifold.firstX;
    firstY = manifold.firstY;
    secondX = manifold.secondX;
    secondY = manifold.secondY;
  }

  /** Stretches the contact over more points, which are in the same order along the surface. */
  public void addPoints(Manifold manifold) {
    double tangentX = -manifold.ny;
    double tangentY = manifold.nx;
    boolean forward = (secondX - firstX) * tangentX + (secondY - firstY) * tangentY >= 0;
    for (int i = 0; i < manifold.count; i++) {
      double x = i == 0 ? manifold.firstX : manifold.secondX;
      double y = i == 0 ? manifold.firstY : manifold.secondY;
      double pastFirst = (x - firstX) * tangentX + (y - firstY) * tangentY;
      double pastSecond = (x - secondX) * tangentX + (y - secondY) * tangentY;
      if (forward ? pastFirst < 0 : pastFirst > 0) {
        firstX = x;
        firstY = y;
      } else if (forward ? pastSecond > 0 : pastSecond < 0) {
        secondX = x;
        secondY = y;
      }
    }
  }

  /** Tells both parties, if they listen. Returns whether either of them cancelled the contact. */
  public <E extends CollisionEvent> boolean tell(
      Class<E> type, Function<ContactSnapshot, Contact> toContact, Function<Contact, E> event) {
    boolean cancelledByA = tell(a, type, toContact, event);
    boolean cancelledByB = tell(b, type, toContact, event);
    return cancelledByA || cancelledByB;
  }

  private <E extends CollisionEvent> boolean tell(
      SimulatedBody receiver,
      Class<E> type,
      Function<ContactSnapshot, Contact> toContact,
      Function<Contact, E> event) {
    if (!receiver.entity.hasHandlers(type)) {
      return false;
    }
    Vec first = new Vec(firstX, firstY);
    Vec second = new Vec(secondX, secondY);
    List<Vec> points =
        first.distanceTo(second) <= Tolerances.ROUNDING ? List.of(first) : List.of(first, second);
    double speed = Math.max(0, b.startSpeedAlong(nx, ny) - a.startSpeedAlong(nx, ny));
    ContactSnapshot snapshot =
        receiver == a
            ? new ContactSnapshot(
                a.entity,
                b.entity,
                b.state.handle,
                partOfA,
                partOfB,
                sideOfA,
                new Vec(nx, ny),
                points,
                speed)
            : new ContactSnapshot(
                b.entity,
                a.entity,
                a.state.handle,
                partOfB,
                partOfA,
                sideOfA.opposite(),
                new Vec(-nx, -ny),
                points,
                speed);
    receiver.entity.emit(event.apply(toContact.apply(snapshot)));
    return snapshot.cancelled;
  }
}
