package dev.inlay.level;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;

/** Parallelograms, or with no skew rectangles. */
record SkewedLattice(double width, double height, double skewX, double skewY) implements Lattice {
  @Override
  public double tileLeft(int x, int y) {
    return x * width + (y + 1.0) * skewX;
  }

  @Override
  public double tileBottom(int x, int y) {
    return (y + 1.0) * height + x * skewY;
  }

  @Override
  public List<Vec> corners(int x, int y) {
    return cornersOf(x, y, x + 1.0, y + 1.0);
  }

  @Override
  public Cell cellAt(double x, double y) {
    double area = width * height - skewX * skewY;
    return new Cell(
        (int) Math.floor((x * height - y * skewX) / area),
        (int) Math.floor((y * width - x * skewY) / area));
  }

  @Override
  public Rect boundsOf(CellArea area) {
    return Rect.around(cornersOf(area.x(), area.y(), area.right(), area.bottom()));
  }

  @Override
  public int screenRow(int x, int y) {
    return y;
  }

  private List<Vec> cornersOf(double left, double top, double right, double bottom) {
    return List.of(
        corner(left, top), corner(right, top), corner(right, bottom), corner(left, bottom));
  }

  private Vec corner(double x, double y) {
    return new Vec(x * width + y * skewX, y * height + x * skewY);
  }
}
