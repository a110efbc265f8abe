package dev.inlay.geom;

/** A shape with no extent, such as a marker in a level. */
public record Point(Vec position) implements Shape {
  @Override
  public Rect bounds() {
    return Rect.centered(position, 0, 0);
  }

  @Override
  public boolean contains(Vec point) {
    return false;
  }

  @Override
  public Point translated(Vec offset) {
    return new Point(position.plus(offset));
  }
}
