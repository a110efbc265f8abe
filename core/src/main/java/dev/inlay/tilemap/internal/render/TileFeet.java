package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Rect;
import dev.inlay.level.Flip;
import dev.inlay.level.PlacedTile;
import dev.inlay.level.Tile;
import dev.inlay.tilemap.internal.layer.CellStore;
import dev.inlay.tilemap.internal.layer.LongMap;
import dev.inlay.tilemap.internal.layer.TileLayerState;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for the cells of a chunk of an orthogonal layer, how many rows below each the thing that
 * it is a part of has its foot. A thing is the tiles that a flood fill reaches by going only to
 * neighbours that are also neighbours in their sheet.
 */
final class TileFeet {
  /** The most rows from a tile to its foot, and how far around a chunk a thing is followed. */
  static final int REACH = CellStore.SIZE;

  private static final int SIDE = CellStore.SIZE + 2 * REACH;
  private static final int UNSTATED = -1;

  /**
   * A tile's place in its sheet.
   *
   * @param column counted from the right if the tile is mirrored
   * @param statedFoot the tile's property, or {@link #UNSTATED}
   */
  private record Part(@Nullable Object sheet, Flip flip, int column, int row, int statedFoot) {
    boolean joins(Part other, int dx, int dy) {
      return sheet != null
          && sheet.equals(other.sheet)
          && flip.equals(other.flip)
          && other.column == column + dx
          && other.row == row + dy;
    }
  }

  private static final Part NOTHING = new Part(null, Flip.NONE, 0, 0, UNSTATED);

  private final TileLayerState layer;
  private final LongMap<Part> parts = new LongMap<>();
  private final int[] drops = new int[CellStore.AREA];

  // The flood fill works on a square of SIDE cells with the chunk in its middle.
  private final BitSet seen = new BitSet(SIDE * SIDE);
  private final int[] queue = new int[SIDE * SIDE];
  private int queued;
  private int left;
  private int top;

  TileFeet(TileLayerState layer) {
    this.layer = layer;
  }

  /** The rows from each cell of a chunk to its foot, in an array that holds until the next call. */
  int[] of(long chunkKey) {
    left = CellStore.left(chunkKey) - REACH;
    top = CellStore.top(chunkKey) - REACH;
    seen.clear();
    Arrays.fill(drops, 0);
    for (int cell = 0; cell < CellStore.AREA; cell++) {
      int at = (REACH + cell / CellStore.SIZE) * SIDE + REACH + cell % CellStore.SIZE;
      if (!seen.get(at)) {
        assignFoot(flood(at));
      }
    }
    return drops;
  }

  /** Lists the thing at a place in {@link #queue}, and returns its lowest row. */
  private int flood(int start) {
    queued = 0;
    queue[queued++] = start;
    seen.set(start);
    int lowest = 0;
    for (int next = 0; next < queued; next++) {
      int x = queue[next] % SIDE;
      int y = queue[next] / SIDE;
      Part part = partAt(x, y);
      lowest = Math.max(lowest, y);
      if (part.sheet != null) {
        visit(part, x, y, -1, 0);
        visit(part, x, y, 1, 0);
        visit(part, x, y, 0, -1);
        visit(part, x, y, 0, 1);
      }
    }
    return lowest;
  }

  private void visit(Part from, int fromX, int fromY, int dx, int dy) {
    int x = fromX + dx;
    int y = fromY + dy;
    boolean inside = x >= 0 && y >= 0 && x < SIDE && y < SIDE;
    if (inside && !seen.get(y * SIDE + x) && from.joins(partAt(x, y), dx, dy)) {
      seen.set(y * SIDE + x);
      queue[queued++] = y * SIDE + x;
    }
  }

  private void assignFoot(int lowest) {
    for (int i = 0; i < queued; i++) {
      int x = queue[i] % SIDE;
      int y = queue[i] / SIDE;
      if (x >= REACH && y >= REACH && x < SIDE - REACH && y < SIDE - REACH) {
        int stated = partAt(x, y).statedFoot;
        drops[(y - REACH) * CellStore.SIZE + x - REACH] =
            Math.min(REACH, stated == UNSTATED ? lowest - y : stated);
      }
    }
  }

  private Part partAt(int x, int y) {
    int code = layer.cells.code(left + x, top + y);
    Part part = parts.get(code);
    if (part == null) {
      part = layer.palette.findTile(code).map(TileFeet::partOf).orElse(NOTHING);
      parts.put(code, part);
    }
    return part;
  }

  private static Part partOf(PlacedTile placed) {
    Tile tile = placed.tile();
    Flip flip = placed.flip();
    if (tile.properties().has("foot")) {
      return new Part(null, flip, 0, 0, Math.max(0, tile.properties().getInt("foot")));
    }
    if (tile.tileset().image().isEmpty() || flip.vertical() || flip.diagonal()) {
      return NOTHING;
    }
    int columns = columnsOf(tile);
    int column = tile.id() % columns;
    return new Part(
        tile.tileset(), flip, flip.horizontal() ? -column : column, tile.id() / columns, UNSTATED);
  }

  private static int columnsOf(Tile tile) {
    Rect first = tile.tileset().tile(0).region();
    int columns = 1;
    while (tile.tileset().hasTile(columns)
        && tile.tileset().tile(columns).region().y() == first.y()) {
      columns++;
    }
    return columns;
  }
}
