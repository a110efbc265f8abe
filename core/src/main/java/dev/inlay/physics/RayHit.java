package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;

/** Where a ray enters a body or a tile map. */
public final class RayHit {
  private final Entity entity;
  private final Vec point;
  private final Vec normal;
  private final double distance;

  RayHit(Entity entity, Vec point, Vec normal, double distance) {
    this.entity = entity;
    this.point = point;
    this.normal = normal;
    this.distance = distance;
  }

  /** What was hit. */
  public Entity entity() {
    return entity;
  }

  /** Where, in world coordinates. */
  public Vec point() {
    return point;
  }

  /** The unit vector out of the surface there. */
  public Vec normal() {
    return normal;
  }

  /** How far that is from the ray's start. */
  public double distance() {
    return distance;
  }

  @Override
  public String toString() {
    return entity + " at " + point;
  }
}
