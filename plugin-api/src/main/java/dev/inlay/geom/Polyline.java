package dev.inlay.geom;

import java.util.List;

/** An open line through the points, in order. */
public record Polyline(List<Vec> points) implements Shape {
  /** Copies the points, of which there must be at least one. */
  public Polyline {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A polyline has no points.");
    }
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
