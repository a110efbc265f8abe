package dev.inlay.physics;

import dev.inlay.geom.Vec;

/**
 * Where two bodies come nearest to each other, in world coordinates; see {@link
 * Body#nearestPoints}. For bodies that touch or overlap, both are the same point of their contact.
 *
 * @param point the point on the body that was asked
 * @param otherPoint the point on the other body
 */
public record NearestPoints(Vec point, Vec otherPoint) {
  /** The width of the gap between the two bodies, in pixels; 0 if they touch or overlap. */
  public double distance() {
    return point.distanceTo(otherPoint);
  }
}
