package dev.inlay.geom;

/** The shape that fills {@code bounds} with its two shorter sides rounded to half circles. */
public record Capsule(Rect bounds) implements Shape {
  /** The radius of the two ends. */
  public double radius() {
    return Math.min(bounds.width(), bounds.height()) / 2;
  }

  @Override
  public boolean contains(Vec point) {
    Rect spine = bounds.grown(-radius());
    double x = Math.max(spine.x(), Math.min(spine.right(), point.x()));
    double y = Math.max(spine.y(), Math.min(spine.bottom(), point.y()));
    return point.distanceTo(new Vec(x, y)) <= radius();
  }

  @Override
  public Capsule translated(Vec offset) {
    return new Capsule(bounds.translated(offset));
  }
}
