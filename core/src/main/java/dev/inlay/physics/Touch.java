package dev.inlay.physics;

import dev.inlay.geom.Vec;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One contact as a game hears of it, from its start to its end. It may span many pairs of pieces.
 */
final class Touch {
  /** The elder of the two. */
  Rigid a;

  Rigid b;
  long key;
  int hash;
  @Nullable Touch nextInBucket;

  Collider partOfA = Collider.NONE;
  Collider partOfB = Collider.NONE;
  Side sideOfA = Side.BOTTOM;
  boolean solid;
  boolean started;
  boolean cancelled;
  long askedInStep;
  long seenInStep;

  /** Of the reports in one step, the lowest rank describes the contact. */
  double rank;

  // The normal from b to a, and the ends of the stretch where they touch.
  double nx;
  double ny;
  private double firstX;
  private double firstY;
  private double secondX;
  private double secondY;

  Touch(Rigid a, Rigid b) {
    this.a = a;
    this.b = b;
  }

  boolean hasLostABody() {
    return a.isRemoved() || b.isRemoved();
  }

  void setPoints(Manifold manifold) {
    firstX = manifold.firstX;
    firstY = manifold.firstY;
    secondX = manifold.secondX;
    secondY = manifold.secondY;
  }

  /** Stretches the contact over more points, which are in the same order along the surface. */
  void addPoints(Manifold manifold) {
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
  <E extends CollisionEvent> boolean tell(Class<E> type, Function<Contact, E> event) {
    boolean cancelledByA = tell(a, type, event);
    boolean cancelledByB = tell(b, type, event);
    return cancelledByA || cancelledByB;
  }

  private <E extends CollisionEvent> boolean tell(
      Rigid receiver, Class<E> type, Function<Contact, E> event) {
    if (!receiver.entity.hasHandlers(type)) {
      return false;
    }
    Contact.Party partyA = new Contact.Party(a.entity, a.body, partOfA);
    Contact.Party partyB = new Contact.Party(b.entity, b.body, partOfB);
    Vec first = new Vec(firstX, firstY);
    Vec second = new Vec(secondX, secondY);
    List<Vec> points =
        first.distanceTo(second) <= Sweep.TOLERANCE ? List.of(first) : List.of(first, second);
    double speed = Math.max(0, b.startSpeedAlong(nx, ny) - a.startSpeedAlong(nx, ny));
    Contact contact =
        receiver == a
            ? new Contact(partyA, partyB, sideOfA, new Vec(nx, ny), points, speed)
            : new Contact(partyB, partyA, sideOfA.opposite(), new Vec(-nx, -ny), points, speed);
    receiver.entity.emit(event.apply(contact));
    return contact.cancelled;
  }
}
