package dev.inlay.geom;

/**
 * An outline in the plane, as editors draw them. It can be drawn, or made into a collider. A later
 * release may add kinds.
 */
public sealed interface Shape permits Rect, Circle, Ellipse, Capsule, Polygon, Polyline, Point {
  /** The smallest upright rectangle that holds the shape. */
  Rect bounds();

  /** Whether the point lies inside. Lines and points have no inside. */
  boolean contains(Vec point);

  /** The same shape, moved. */
  Shape translated(Vec offset);
}
