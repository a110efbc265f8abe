package dev.inlay.level;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;

/**
 * Isometric diamonds. The top corner of cell (0, 0) is {@code rows} half cells right of the origin.
 */
record DiamondLattice(double width, double height, int rows) implements Lattice {
  @Override
  public double tileLeft(int x, int y) {
    return ((double) x - y + rows - 1) * width / 2;
  }

  @Override
  public double tileBottom(int x, int y) {
    return ((double) x + y) * height / 2 + height;
  }

  @Override
  public List<Vec> corners(int x, int y) {
    double left = tileLeft(x, y);
    double bottom = tileBottom(x, y);
    return List.of(
        new Vec(left + width / 2, bottom - height),
        new Vec(left + width, bottom - height / 2),
        new Vec(left + width / 2, bottom),
        new Vec(left, bottom - height / 2));
  }

  @Override
  public Cell cellAt(double x, double y) {
    double across = x / width - rows / 2.0;
    double down = y / height;
    return new Cell((int) Math.floor(down + across), (int) Math.floor(down - across));
  }

  @Override
  public Rect boundsOf(CellArea area) {
    double side = (double) area.width() + area.height();
    return new Rect(
        half(((double) area.x() - area.bottom()) * width) + half(rows * width),
        half(((double) area.x() + area.y()) * height),
        half(side * width),
        half(side * height));
  }

  @Override
  public int screenRow(int x, int y) {
    return x + y;
  }

  // A frame is whole pixels, also where cells have an odd size.
  private static double half(double pixels) {
    return (double) (long) (pixels / 2);
  }
}
