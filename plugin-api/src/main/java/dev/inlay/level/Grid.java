package dev.inlay.level;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How cells lie on screen: from a cell to its pixels and back, in every orientation. */
public final class Grid {
  /** The shape of the cells. */
  public enum Orientation {
    ORTHOGONAL,
    ISOMETRIC,
    STAGGERED,
    HEXAGONAL,
    OBLIQUE
  }

  /** Which lines of a staggered or hexagonal grid are shifted by half a cell. */
  public enum Stagger {
    ODD_ROWS,
    EVEN_ROWS,
    ODD_COLUMNS,
    EVEN_COLUMNS
  }

  /** The order in which orthogonal and oblique cells are drawn: along a row, then the rows. */
  public enum RenderOrder {
    RIGHT_DOWN,
    RIGHT_UP,
    LEFT_DOWN,
    LEFT_UP
  }

  private final Orientation orientation;
  private final int cellWidth;
  private final int cellHeight;
  private final RenderOrder renderOrder;
  private final Lattice lattice;

  private Grid(
      Orientation orientation,
      int cellWidth,
      int cellHeight,
      RenderOrder renderOrder,
      Lattice lattice) {
    int least = lattice instanceof StaggeredLattice ? 2 : 1;
    if (cellWidth < least || cellHeight < least) {
      throw Arguments.invalid(
          "cell size", "at least " + least + "x" + least, cellWidth + "x" + cellHeight);
    }
    this.orientation = orientation;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.renderOrder = renderOrder;
    this.lattice = lattice;
  }

  private static Grid of(Orientation orientation, int width, int height, Lattice lattice) {
    return new Grid(orientation, width, height, RenderOrder.RIGHT_DOWN, lattice);
  }

  /** Rectangles, with the top left of cell (0, 0) at the origin. */
  public static Grid orthogonal(int cellWidth, int cellHeight) {
    return of(
        Orientation.ORTHOGONAL,
        cellWidth,
        cellHeight,
        new SkewedLattice(cellWidth, cellHeight, 0, 0));
  }

  /**
   * Parallelograms: each row lies {@code skewX} pixels further right, each column {@code skewY}
   * lower.
   */
  public static Grid oblique(int cellWidth, int cellHeight, double skewX, double skewY) {
    Grid grid =
        of(
            Orientation.OBLIQUE,
            cellWidth,
            cellHeight,
            new SkewedLattice(cellWidth, cellHeight, skewX, skewY));
    if (!Double.isFinite(skewX * skewY) || skewX * skewY == (double) cellWidth * cellHeight) {
      throw Arguments.refused("A skew of " + Vec.of(skewX, skewY) + " leaves the cells no area.");
    }
    return grid;
  }

  /**
   * Diamonds, with columns running down to the right and rows down to the left.
   *
   * @param rows the level's height in cells, which places its left corner at x = 0
   */
  public static Grid isometric(int cellWidth, int cellHeight, int rows) {
    return of(
        Orientation.ISOMETRIC,
        cellWidth,
        cellHeight,
        new DiamondLattice(cellWidth, cellHeight, rows));
  }

  /** Diamonds in zigzag lines, which fill a rectangle. */
  public static Grid staggered(int cellWidth, int cellHeight, Stagger stagger) {
    return of(
        Orientation.STAGGERED,
        cellWidth,
        cellHeight,
        StaggeredLattice.of(cellWidth, cellHeight, 0, stagger));
  }

  /**
   * Hexagons: pointy-topped where rows are shifted, flat-topped where columns are.
   *
   * @param sideLength the length of the two sides that are upright or level
   */
  public static Grid hexagonal(int cellWidth, int cellHeight, int sideLength, Stagger stagger) {
    Arguments.atLeast("hexagon's side length", sideLength, 0);
    return of(
        Orientation.HEXAGONAL,
        cellWidth,
        cellHeight,
        StaggeredLattice.of(cellWidth, cellHeight, sideLength, stagger));
  }

  /** This grid drawn in another order. Only orthogonal and oblique grids heed it. */
  public Grid withRenderOrder(RenderOrder order) {
    return new Grid(orientation, cellWidth, cellHeight, order, lattice);
  }

  /** The shape of the cells. */
  public Orientation orientation() {
    return orientation;
  }

  /** A cell's width in pixels. */
  public int cellWidth() {
    return cellWidth;
  }

  /** A cell's height in pixels. */
  public int cellHeight() {
    return cellHeight;
  }

  /** The order set by {@link #withRenderOrder}; by default {@code RIGHT_DOWN}. */
  public RenderOrder renderOrder() {
    return renderOrder;
  }

  /** The x of the bottom-left corner on which the cell's tile stands. */
  public double tileLeft(int x, int y) {
    return lattice.tileLeft(x, y);
  }

  /** The y of the bottom-left corner on which the cell's tile stands. */
  public double tileBottom(int x, int y) {
    return lattice.tileBottom(x, y);
  }

  /** The cell's edge, clockwise. The outlines of all cells cover the plane without overlap. */
  public Polygon outline(int x, int y) {
    return new Polygon(lattice.corners(x, y));
  }

  /** The middle of the cell. */
  public Vec center(int x, int y) {
    return Rect.around(lattice.corners(x, y)).center();
  }

  /** The cell whose outline holds the point. */
  public Cell cellAt(Vec point) {
    return lattice.cellAt(point.x(), point.y());
  }

  /** The pixels that an area of cells takes up, as its editor frames it. */
  public Rect boundsOf(CellArea area) {
    return lattice.boundsOf(area);
  }

  /** An area that holds every cell that touches the rectangle, and perhaps some around those. */
  public CellArea cellsOver(Rect pixels) {
    List<Cell> corners = pixels.corners().stream().map(this::cellAt).toList();
    int margin = lattice instanceof StaggeredLattice ? 1 : 0;
    long left = Long.MAX_VALUE;
    long top = Long.MAX_VALUE;
    long right = Long.MIN_VALUE;
    long bottom = Long.MIN_VALUE;
    for (Cell cell : corners) {
      left = Math.min(left, cell.x());
      top = Math.min(top, cell.y());
      right = Math.max(right, cell.x());
      bottom = Math.max(bottom, cell.y());
    }
    int x = withinReach(left - margin);
    int y = withinReach(top - margin);
    return new CellArea(
        x, y, withinReach(right + 1 + margin) - x, withinReach(bottom + 1 + margin) - y);
  }

  private static int withinReach(long coordinate) {
    return (int) Math.max(-CellArea.REACH, Math.min(CellArea.REACH, coordinate));
  }

  /**
   * A key to sort by: of two cells, the one with the greater key is drawn later, over the other.
   */
  public long drawOrder(int x, int y) {
    if (!(lattice instanceof SkewedLattice)) {
      return ((long) lattice.screenRow(x, y) << 32) + x;
    }
    boolean up = renderOrder == RenderOrder.RIGHT_UP || renderOrder == RenderOrder.LEFT_UP;
    boolean left = renderOrder == RenderOrder.LEFT_DOWN || renderOrder == RenderOrder.LEFT_UP;
    return ((long) (up ? -y : y) << 32) + (left ? -x : x);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid grid
        && orientation == grid.orientation
        && cellWidth == grid.cellWidth
        && cellHeight == grid.cellHeight
        && renderOrder == grid.renderOrder
        && lattice.equals(grid.lattice);
  }

  @Override
  public int hashCode() {
    return Objects.hash(orientation.name(), cellWidth, cellHeight);
  }

  @Override
  public String toString() {
    return orientation.name().toLowerCase(Locale.ROOT) + " " + cellWidth + "x" + cellHeight;
  }
}
