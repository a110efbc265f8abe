package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import java.util.List;

/** A meeting of two bodies as one of them sees it. It is a snapshot, and safe to keep. */
public final class Contact {
  /** One of the two that met. */
  record Party(Entity entity, Body body, Collider collider) {}

  private final Party self;
  private final Party other;
  private final Side side;
  private final Vec normal;
  private final List<Vec> points;
  private final double speed;
  boolean cancelled;

  Contact(Party self, Party other, Side side, Vec normal, List<Vec> points, double speed) {
    this.self = self;
    this.other = other;
    this.side = side;
    this.normal = normal;
    this.points = points;
    this.speed = speed;
  }

  /** The entity that is told. */
  public Entity self() {
    return self.entity;
  }

  /** The entity that it met. */
  public Entity other() {
    return other.entity;
  }

  /** The body of the entity that it met. */
  public Body otherBody() {
    return other.body;
  }

  /** Its own collider, or the part of it that was touched if that has contacts of its own. */
  public Collider collider() {
    return self.collider;
  }

  /** The other's collider or part. For a tile map it is {@link Collider#NONE}. */
  public Collider otherCollider() {
    return other.collider;
  }

  /** Its own side that was touched. Landing, on a slope too, is {@link Side#BOTTOM}. */
  public Side side() {
    return side;
  }

  /** The unit vector out of the other's surface. On a floor it is {@link Vec#UP}. */
  public Vec normal() {
    return normal;
  }

  /** Where they touch, in world coordinates: one point, or the two ends of a stretch. */
  public List<Vec> points() {
    return points;
  }

  /** How fast they were closing along the normal before the step, in pixels a second. */
  public double speed() {
    return speed;
  }

  @Override
  public String toString() {
    return self() + " touches " + other() + " with its " + side + " at " + points;
  }
}
