package dev.inlay.geom;

/** All points within {@code radius} of {@code center}. */
public record Circle(Vec center, double radius) implements Shape {
  @Override
  public Rect bounds() {
    return Rect.centered(center, 2 * radius, 2 * radius);
  }

  @Override
  public boolean contains(Vec point) {
    return point.distanceTo(center) <= radius;
  }

  @Override
  public Circle translated(Vec offset) {
    return new Circle(center.plus(offset), radius);
  }
}
