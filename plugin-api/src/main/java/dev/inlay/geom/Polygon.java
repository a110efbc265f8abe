package dev.inlay.geom;

import dev.inlay.check.Arguments;
import java.util.List;

/** A closed outline, convex or not, in either winding. The last point joins the first. */
public record Polygon(List<Vec> points) implements Shape {
  /** Copies the points, of which there must be at least one. */
  public Polygon {
    points = List.copyOf(points);
    Arguments.atLeast("number of points in a polygon", points.size(), 1);
  }

  /** The polygon with these corners. */
  public static Polygon of(Vec... points) {
    return new Polygon(List.of(points));
  }

  @Override
  public Rect bounds() {
    return Rect.around(points);
  }

  /** Follows the even-odd rule. */
  @Override
  public boolean contains(Vec point) {
    boolean inside = false;
    Vec from = points.get(points.size() - 1);
    for (Vec to : points) {
      if ((from.y() > point.y()) != (to.y() > point.y())) {
        double crossing = from.lerp(to, (point.y() - from.y()) / (to.y() - from.y())).x();
        inside ^= point.x() < crossing;
      }
      from = to;
    }
    return inside;
  }

  @Override
  public Polygon translated(Vec offset) {
    return new Polygon(points.stream().map(offset::plus).toList());
  }
}
