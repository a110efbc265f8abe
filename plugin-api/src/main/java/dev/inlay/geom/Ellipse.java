package dev.inlay.geom;

/** The upright ellipse that fills {@code bounds}. */
public record Ellipse(Rect bounds) implements Shape {
  @Override
  public boolean contains(Vec point) {
    Vec offset = point.minus(bounds.center());
    return offset.times(new Vec(2 / bounds.width(), 2 / bounds.height())).length() <= 1;
  }

  @Override
  public Ellipse translated(Vec offset) {
    return new Ellipse(bounds.translated(offset));
  }
}
