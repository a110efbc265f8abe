package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Vec;
import dev.inlay.level.Grid;
import dev.inlay.tilemap.internal.layer.CellRange;
import dev.inlay.tilemap.internal.layer.CellStore;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The cells of a chunk in the order of drawing, which falls into rows across the screen. Every
 * chunk of a grid has the same layout, measured from the corner of its first cell.
 */
final class ChunkLayout {
  final Grid grid;

  /** For each place in the order, the cell's index in a chunk and the corner it stands on. */
  final int[] cells;

  final float[] lefts = new float[CellStore.AREA];
  final float[] bottoms = new float[CellStore.AREA];

  /** The first place of each row, and then the end of the last. */
  final int[] rowStarts;

  final int rowCount;
  private final int firstRow;

  ChunkLayout(Grid grid) {
    this.grid = grid;
    cells = inDrawOrder(grid);
    firstRow = rowAt(0) - rowOf(0, 0);
    rowCount = rowAt(CellStore.AREA - 1) - rowAt(0) + 1;
    rowStarts = new int[rowCount + 1];
    for (int place = 0; place < CellStore.AREA; place++) {
      int x = cells[place] % CellStore.SIZE;
      int y = cells[place] / CellStore.SIZE;
      lefts[place] = (float) (grid.tileLeft(x, y) - grid.tileLeft(0, 0));
      bottoms[place] = (float) (grid.tileBottom(x, y) - grid.tileBottom(0, 0));
      rowStarts[rowAt(place) - rowAt(0) + 1] = place + 1;
    }
  }

  /**
   * The number, among the rows of the whole layer, of the first row of the chunk that starts here.
   */
  int firstRowOf(int left, int top) {
    return rowOf(left, top) + firstRow;
  }

  /** The y of the middle of a row's cells. */
  double depthOf(int row) {
    return bottoms[(rowStarts[row] + rowStarts[row + 1]) / 2] - grid.cellHeight() / 2.0;
  }

  /** Most grids are drawn in the order in which their cells are stored, and need no sorting. */
  private static int[] inDrawOrder(Grid grid) {
    int[] stored = new int[CellStore.AREA];
    long[] orders = new long[CellStore.AREA];
    boolean sorted = true;
    for (int i = 0; i < stored.length; i++) {
      stored[i] = i;
      orders[i] = grid.drawOrder(i % CellStore.SIZE, i / CellStore.SIZE);
      sorted &= i == 0 || orders[i - 1] <= orders[i];
    }
    return sorted
        ? stored
        : IntStream.of(stored)
            .boxed()
            .sorted(Comparator.comparingLong(i -> orders[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Whether every cell's corner lies on a whole pixel. */
  boolean isOnWholePixels() {
    for (int i = 0; i < 4; i++) {
      Vec corner = CellRange.corner(grid, i & 1, i >> 1);
      if (corner.x() != Math.rint(corner.x()) || corner.y() != Math.rint(corner.y())) {
        return false;
      }
    }
    return true;
  }

  /** Whether later rows lie higher on the screen. */
  boolean runsUpward() {
    return depthOf(rowCount - 1) < depthOf(0);
  }

  /**
   * Whether tiles that reach this far look the same drawn chunk by chunk as row by row. They do
   * where no tile can overlap one that is earlier in its row order but later in chunk order.
   */
  boolean allowsChunkOrder(double width, double height) {
    return switch (grid.orientation()) {
      case ORTHOGONAL -> width <= grid.cellWidth() || height <= grid.cellHeight();
      case ISOMETRIC -> width <= grid.cellWidth();
      default -> false;
    };
  }

  /** Whether the boxes of tiles that reach this far can overlap at all. */
  boolean overlaps(double width, double height) {
    return grid.orientation() != Grid.Orientation.ORTHOGONAL
        || width > grid.cellWidth()
        || height > grid.cellHeight();
  }

  private int rowAt(int place) {
    return rowOf(cells[place] % CellStore.SIZE, cells[place] / CellStore.SIZE);
  }

  // The key's low half is the signed place in the row, which rounding takes off.
  private int rowOf(int x, int y) {
    return (int) ((grid.drawOrder(x, y) + (1L << 31)) >> 32);
  }
}
