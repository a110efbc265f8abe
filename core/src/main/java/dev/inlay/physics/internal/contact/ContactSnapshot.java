package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.Collider;
import dev.inlay.physics.Contact;
import dev.inlay.physics.PreCollision;
import dev.inlay.physics.Side;
import dev.inlay.physics.internal.shape.Tolerances;
import java.util.List;

/**
 * The data behind a public {@link Contact}, whose methods document these fields. Vectors are kept
 * as numbers, since most handlers never ask for them.
 */
public final class ContactSnapshot {
  public final Entity self;
  public final Entity other;
  public final Body otherBody;
  public final Collider collider;
  public final Collider otherCollider;
  public final Side side;
  public final double speed;

  /** Set by a handler of {@link PreCollision} that lets the two bodies pass. */
  public boolean cancelled;

  private final double nx;
  private final double ny;
  private final double firstX;
  private final double firstY;
  private final double secondX;
  private final double secondY;

  /** The contact as its body a sees it, or else as its body b does. */
  ContactSnapshot(TrackedContact contact, boolean forA, double speed) {
    self = contact.entity(forA);
    other = contact.entity(!forA);
    otherBody = contact.body(!forA);
    collider = forA ? contact.partOfA : contact.partOfB;
    otherCollider = forA ? contact.partOfB : contact.partOfA;
    side = forA ? contact.sideOfA() : contact.sideOfA().opposite();
    nx = forA ? contact.nx : -contact.nx;
    ny = forA ? contact.ny : -contact.ny;
    firstX = contact.firstX;
    firstY = contact.firstY;
    secondX = contact.secondX;
    secondY = contact.secondY;
    this.speed = speed;
  }

  public Vec normal() {
    return new Vec(nx, ny);
  }

  public List<Vec> points() {
    Vec first = new Vec(firstX, firstY);
    Vec second = new Vec(secondX, secondY);
    return first.distanceTo(second) <= Tolerances.ROUNDING
        ? List.of(first)
        : List.of(first, second);
  }
}
