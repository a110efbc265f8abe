package dev.inlay.physics.internal.contact;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.Collider;
import dev.inlay.physics.Contact;
import dev.inlay.physics.PreCollision;
import dev.inlay.physics.Side;
import java.util.List;

/** The data behind a public {@link Contact}, whose methods document these fields. */
public final class ContactSnapshot {
  public final Entity self;
  public final Entity other;
  public final Body otherBody;
  public final Collider collider;
  public final Collider otherCollider;
  public final Side side;
  public final Vec normal;
  public final List<Vec> points;
  public final double speed;

  /** Set by a handler of {@link PreCollision} that lets the two bodies pass. */
  public boolean cancelled;

  ContactSnapshot(
      Entity self,
      Entity other,
      Body otherBody,
      Collider collider,
      Collider otherCollider,
      Side side,
      Vec normal,
      List<Vec> points,
      double speed) {
    this.self = self;
    this.other = other;
    this.otherBody = otherBody;
    this.collider = collider;
    this.otherCollider = otherCollider;
    this.side = side;
    this.normal = normal;
    this.points = points;
    this.speed = speed;
  }
}
