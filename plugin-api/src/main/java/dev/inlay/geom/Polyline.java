package dev.inlay.geom;

import dev.inlay.check.Arguments;
import java.util.List;

/** An open line through the points, in order. */
public record Polyline(List<Vec> points) implements Shape {
  /** Copies the points, of which there must be at least one. */
  public Polyline {
    points = List.copyOf(points);
    Arguments.atLeast("number of points in a polyline", points.size(), 1);
  }

  /** The line through these points. */
  public static Polyline of(Vec... points) {
    return new Polyline(List.of(points));
  }

  @Override
  public Rect bounds() {
    return Rect.around(points);
  }

  @Override
  public boolean contains(Vec point) {
    return false;
  }

  @Override
  public Polyline translated(Vec offset) {
    return new Polyline(points.stream().map(offset::plus).toList());
  }
}
