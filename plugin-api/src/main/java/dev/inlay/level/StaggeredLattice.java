package dev.inlay.level;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hexagons in lines of which every second is shifted; a side of zero makes them diamonds. The
 * arithmetic is written for rows, and is turned on its side for columns.
 *
 * @param half half of a cell's extent along its line
 * @param roof how far a cell's point reaches into the line before it
 * @param pitch the distance between two lines
 */
record StaggeredLattice(double half, double roof, double pitch, boolean columns, boolean even)
    implements Lattice {
  static StaggeredLattice of(int width, int height, int side, Grid.Stagger stagger) {
    boolean columns = stagger == Grid.Stagger.ODD_COLUMNS || stagger == Grid.Stagger.EVEN_COLUMNS;
    boolean even = stagger == Grid.Stagger.EVEN_ROWS || stagger == Grid.Stagger.EVEN_COLUMNS;
    // Odd sizes lose their half pixel, so that every cell lies on whole pixels.
    int half = (columns ? height : width) / 2;
    int roof = ((columns ? width : height) - side) / 2;
    return new StaggeredLattice(half, roof, (double) roof + side, columns, even);
  }

  @Override
  public double tileLeft(int x, int y) {
    return columns ? x * pitch : start(x, y);
  }

  @Override
  public double tileBottom(int x, int y) {
    return columns ? start(y, x) + 2 * half : y * pitch + pitch + roof;
  }

  @Override
  public List<Vec> corners(int x, int y) {
    double along = columns ? start(y, x) : start(x, y);
    double across = (columns ? x : y) * pitch;
    // Turning the grid on its side mirrors it, so columns go round the other way.
    double turn = columns ? -half : half;
    double middle = along + half;
    return Stream.of(
            point(middle, across),
            point(middle + turn, across + roof),
            point(middle + turn, across + pitch),
            point(middle, across + pitch + roof),
            point(middle - turn, across + pitch),
            point(middle - turn, across + roof))
        .distinct()
        .toList();
  }

  @Override
  public Cell cellAt(double x, double y) {
    double along = columns ? y : x;
    double across = columns ? x : y;
    int line = (int) Math.floor(across / pitch);
    double fromMiddle = Math.abs(along - start(indexAt(along, line), line) - half);
    if (across - line * pitch < roof * fromMiddle / half) {
      line = line == Integer.MIN_VALUE ? line : line - 1;
    }
    return columns ? new Cell(line, indexAt(along, line)) : new Cell(indexAt(along, line), line);
  }

  @Override
  public Rect boundsOf(CellArea area) {
    int firstLine = columns ? area.x() : area.y();
    int lines = columns ? area.width() : area.height();
    double along = (columns ? area.y() : area.x()) * 2 * half + (lines == 1 ? shift(firstLine) : 0);
    double length = (columns ? area.height() : area.width()) * 2 * half + (lines > 1 ? half : 0);
    Vec corner = point(along, firstLine * pitch);
    Vec size = point(length, lines * pitch + roof);
    return new Rect(corner.x(), corner.y(), size.x(), size.y());
  }

  @Override
  public int screenRow(int x, int y) {
    return columns ? 2 * y + (shift(x) > 0 ? 1 : 0) : y;
  }

  private double shift(int line) {
    return ((line & 1) == 0) == even ? half : 0;
  }

  private double start(int index, int line) {
    return index * 2.0 * half + shift(line);
  }

  private int indexAt(double along, int line) {
    return (int) Math.floor((along - shift(line)) / (2 * half));
  }

  private Vec point(double along, double across) {
    return columns ? new Vec(across, along) : new Vec(along, across);
  }
}
