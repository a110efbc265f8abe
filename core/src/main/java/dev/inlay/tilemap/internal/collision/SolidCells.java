package dev.inlay.tilemap.internal.collision;

import dev.inlay.geom.Rect;
import dev.inlay.level.CellArea;
import dev.inlay.level.Grid;
import dev.inlay.level.PlacedTile;
import dev.inlay.physics.internal.CellShapes;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.tilemap.internal.layer.CellRange;
import dev.inlay.tilemap.internal.layer.CellStore;
import dev.inlay.tilemap.internal.layer.LongMap;
import dev.inlay.tilemap.internal.layer.TileGeometry;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Hands out the shapes of one layer's cells. It lasts until the layer's tilesets change. */
public final class SolidCells implements LongConsumer {
  private static final int[] NO_CELLS = new int[CellStore.SIZE];

  private final TileLayerState layer;
  private final Function<PlacedTile, CellShapes> shapesOfTile;
  private final Grid grid;
  private final Rect reach;
  private final CellRange range;
  private final LongMap<CellShapes> shapesByCode = new LongMap<>();

  /** For each chunk that has been visited, a bit for each filled cell. A row is one int. */
  private final LongMap<int[]> filledByChunk = new LongMap<>();

  private final int[] codes = new int[CellStore.AREA];
  private Terrain.@Nullable Visitor visitor;

  public SolidCells(TileLayerState layer, Function<PlacedTile, CellShapes> shapesOfTile) {
    this.shapesOfTile = shapesOfTile;
    this.layer = layer;
    grid = layer.grid();
    reach = TileGeometry.colliderReach(grid, layer.palette);
    range = new CellRange(grid, reach);
  }

  void visit(double left, double top, double right, double bottom, Terrain.Visitor newVisitor) {
    double x = layer.shownX;
    double y = layer.shownY;
    if (range.cover(left - x, top - y, right - x, bottom - y, layer.cells.extent())) {
      visitor = newVisitor;
      range.forEachChunk(layer.cells, this);
      visitor = null;
    }
  }

  /** Offers the cells of one chunk that are in range. */
  @Override
  public void accept(long chunkKey) {
    int left = CellStore.left(chunkKey);
    int top = CellStore.top(chunkKey);
    int firstColumn = Math.max(range.firstX - left, 0);
    int lastColumn = Math.min(range.lastX - left, CellStore.SIZE - 1);
    int columns = (-1 << firstColumn) & (-1 >>> (CellStore.SIZE - 1 - lastColumn));
    int lastY = Math.min(range.lastY, top + CellStore.SIZE - 1);
    int[] rows = filledRows(chunkKey);
    for (int y = Math.max(range.firstY, top); y <= lastY; y++) {
      for (int rest = rows[y - top] & columns; rest != 0 && visitor != null; rest &= rest - 1) {
        int x = left + Integer.numberOfTrailingZeros(rest);
        visitor.cell(
            layer.shownX + grid.tileLeft(x, y),
            layer.shownY + grid.tileBottom(x, y),
            shapesOf(layer.cells.code(x, y)));
      }
    }
  }

  /** Takes in an edit of one cell. */
  public void cellChanged(int x, int y) {
    int[] rows = filledByChunk.get(CellStore.key(x, y));
    if (rows != null) {
      int row = Math.floorMod(y, CellStore.SIZE);
      int bit = 1 << Math.floorMod(x, CellStore.SIZE);
      rows[row] = layer.cells.code(x, y) == 0 ? rows[row] & ~bit : rows[row] | bit;
    }
  }

  Rect bounds() {
    CellArea extent = layer.cells.extent();
    Rect cells = grid.boundsOf(extent).grown(reach.width() + reach.height());
    return cells.translated(layer.origin());
  }

  private int[] filledRows(long chunkKey) {
    int[] rows = filledByChunk.get(chunkKey);
    if (rows == null) {
      if (!layer.cells.copyChunk(chunkKey, codes)) {
        return NO_CELLS;
      }
      rows = new int[CellStore.SIZE];
      for (int i = 0; i < CellStore.AREA; i++) {
        rows[i / CellStore.SIZE] |= codes[i] == 0 ? 0 : 1 << (i % CellStore.SIZE);
      }
      filledByChunk.put(chunkKey, rows);
    }
    return rows;
  }

  private CellShapes shapesOf(int code) {
    CellShapes shapes = shapesByCode.get(code);
    if (shapes == null) {
      shapes = layer.palette.findTile(code).map(shapesOfTile).orElse(CellShapes.NONE);
      shapesByCode.put(code, shapes);
    }
    return shapes;
  }
}
