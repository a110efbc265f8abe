package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.query.Hits;

/** Where a ray or a shape cast meets a body or a tile map. */
public final class RayHit {
  private final Entity entity;
  private final double x;
  private final double y;
  private final double nx;
  private final double ny;
  private final double distance;

  RayHit(Entity entity, Hits.Hit hit) {
    this.entity = entity;
    x = hit.x;
    y = hit.y;
    // Adding zero turns a negative zero into zero, so that the normal equals Vec.UP and the like.
    nx = hit.nx + 0.0;
    ny = hit.ny + 0.0;
    distance = hit.distance;
  }

  /** The entity that was hit. */
  public Entity entity() {
    return entity;
  }

  /** The point on the entity's surface that was hit, in world coordinates. */
  public Vec point() {
    return new Vec(x, y);
  }

  /** The unit vector out of the surface at that point. */
  public Vec normal() {
    return new Vec(nx, ny);
  }

  /** How far the ray or the shape had gone when it hit, in pixels. */
  public double distance() {
    return distance;
  }

  @Override
  public String toString() {
    return entity + " at " + point();
  }
}
