package dev.inlay.tilemap.internal.layer;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.CellArea;
import dev.inlay.level.Grid;
import java.util.function.LongConsumer;

/**
 * Finds the cells whose contents can reach into an area, in any orientation and without garbage.
 * The latest answer is in the four fields, which are inclusive.
 */
public final class CellRange {
  // Keeps a cell that only touches the area from being lost to rounding.
  private static final double SLACK = 1e-6;

  public int firstX;
  public int firstY;
  public int lastX;
  public int lastY;
  private final Affine toCells;
  private final Rect reach;

  /**
   * Prepares for one grid.
   *
   * @param contents holds whatever a cell may show or collide as, measured from the corner that its
   *     tile stands on
   */
  public CellRange(Grid grid, Rect contents) {
    // Every grid repeats after two cells, so it is a linear one plus a stagger within that period.
    Vec origin = corner(grid, 0, 0);
    Vec across = corner(grid, 2, 0).minus(origin).times(0.5);
    Vec down = corner(grid, 0, 2).minus(origin).times(0.5);
    Affine toPixels =
        new Affine(across.x(), across.y(), down.x(), down.y(), origin.x(), origin.y());
    Rect widened = contents;
    for (int i = 1; i < 4; i++) {
      Vec stagger = corner(grid, i & 1, i >> 1).minus(toPixels.apply(Vec.of(i & 1, i >> 1)));
      widened = widened.union(contents.translated(stagger));
    }
    toCells = toPixels.inverse();
    reach = widened.grown(SLACK);
  }

  public static Vec corner(Grid grid, int x, int y) {
    return Vec.of(grid.tileLeft(x, y), grid.tileBottom(x, y));
  }

  /** Looks within {@code limit} only, and returns whether any cell was found. */
  public boolean cover(double left, double top, double right, double bottom, CellArea limit) {
    double x0 = left - reach.right();
    double y0 = top - reach.bottom();
    double x1 = right - reach.x();
    double y1 = bottom - reach.y();
    Affine m = toCells;
    firstX =
        Math.max(limit.x(), (int) Math.ceil(least(m.a(), x0, x1) + least(m.c(), y0, y1) + m.tx()));
    firstY =
        Math.max(limit.y(), (int) Math.ceil(least(m.b(), x0, x1) + least(m.d(), y0, y1) + m.ty()));
    lastX =
        Math.min(
            limit.right() - 1,
            (int) Math.floor(least(m.a(), x1, x0) + least(m.c(), y1, y0) + m.tx()));
    lastY =
        Math.min(
            limit.bottom() - 1,
            (int) Math.floor(least(m.b(), x1, x0) + least(m.d(), y1, y0) + m.ty()));
    return firstX <= lastX && firstY <= lastY;
  }

  /** How many chunks the range touches. */
  long chunkCount() {
    return (Math.floorDiv(lastX, CellStore.SIZE) - Math.floorDiv(firstX, CellStore.SIZE) + 1L)
        * (Math.floorDiv(lastY, CellStore.SIZE) - Math.floorDiv(firstY, CellStore.SIZE) + 1L);
  }

  /** Whether the range, grown by a margin of cells, touches a chunk. */
  public boolean touches(long chunkKey, int margin) {
    int left = CellStore.left(chunkKey);
    int top = CellStore.top(chunkKey);
    return left - margin <= lastX
        && top - margin <= lastY
        && left + CellStore.SIZE + margin > firstX
        && top + CellStore.SIZE + margin > firstY;
  }

  /** Visits the chunks of a store that the range touches, and perhaps some that hold nothing. */
  public void forEachChunk(CellStore cells, LongConsumer visitor) {
    // A wide view of a sparse map spans far more chunks than exist.
    if (chunkCount() > cells.chunkCount()) {
      for (int i = 0; i < cells.chunkCount(); i++) {
        if (touches(cells.chunkKey(i), 0)) {
          visitor.accept(cells.chunkKey(i));
        }
      }
      return;
    }
    for (int y = firstY & -CellStore.SIZE; y <= lastY; y += CellStore.SIZE) {
      for (int x = firstX & -CellStore.SIZE; x <= lastX; x += CellStore.SIZE) {
        visitor.accept(CellStore.key(x, y));
      }
    }
  }

  /** The least value of factor times v for v from low to high; with those swapped, the greatest. */
  private static double least(double factor, double low, double high) {
    return factor == 0 ? 0 : factor * (factor > 0 ? low : high);
  }
}
