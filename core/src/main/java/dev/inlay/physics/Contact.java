package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.contact.ContactSnapshot;
import java.util.List;

/** A meeting of two bodies as one of them sees it. It is a snapshot, and safe to keep. */
public final class Contact {
  final ContactSnapshot snapshot;

  Contact(ContactSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The entity that is told. */
  public Entity self() {
    return snapshot.self;
  }

  /** The entity that it met. */
  public Entity other() {
    return snapshot.other;
  }

  /** The body of the entity that it met. */
  public Body otherBody() {
    return snapshot.otherBody;
  }

  /** Its own collider, or the part of it that was touched if that has contacts of its own. */
  public Collider collider() {
    return snapshot.collider;
  }

  /** The other's collider or part. For a tile map it is {@link Collider#NONE}. */
  public Collider otherCollider() {
    return snapshot.otherCollider;
  }

  /** Its own side that was touched. Landing, on a slope too, is {@link Side#BOTTOM}. */
  public Side side() {
    return snapshot.side;
  }

  /** The unit vector out of the other's surface. On a floor it is {@link Vec#UP}. */
  public Vec normal() {
    return snapshot.normal();
  }

  /** Where they touch, in world coordinates: one point, or the two ends of a stretch. */
  public List<Vec> points() {
    return snapshot.points();
  }

  /** How fast they were closing along the normal before the step, in pixels a second. */
  public double speed() {
    return snapshot.speed;
  }

  @Override
  public String toString() {
    return self() + " touches " + other() + " with its " + side() + " at " + points();
  }
}
