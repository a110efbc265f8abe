package dev.inlay.tilemap;

import dev.inlay.ecs.Transform;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.internal.Painter;
import dev.inlay.graphics.internal.TileGraphic;
import dev.inlay.image.BlendMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tile layer: a chunk at a time where that looks right, and otherwise row by row across the
 * chunks, as tiles that overlap and actors that stand among them need.
 */
final class TileLayerGraphic implements TileGraphic {
  private final MapTileLayer layer;
  private final Scenery scenery;
  private boolean oneByOne;

  // The rows of the whole layer that this frame has still to draw.
  private int nextRow;
  private int rowsLeft;

  // Quads that wait for the next row, which may follow on from them in the same mesh.
  private @Nullable ChunkMesh waiting;
  private int waitingFrom;
  private int waitingTo;

  TileLayerGraphic(MapTileLayer layer, Scenery scenery) {
    this.layer = layer;
    this.scenery = scenery;
  }

  @Override
  public Rect bounds() {
    return UNBOUNDED;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    LayerView.enter(painter, layer);
    LayerChunks chunks = prepare(painter);
    if (chunks.layout.allowsChunkOrder(chunks.reach.width(), chunks.reach.height())) {
      for (int i = 0; i < chunks.inView.size(); i++) {
        ChunkMesh chunk = chunks.inView.get(i);
        queue(painter, chunk, chunk.startOf(chunk.fromRow), chunk.startOf(chunk.toRow));
      }
      flush(painter);
    } else {
      startRows(chunks, 1);
      drawRows(painter, chunks, 1, Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public void drawBetween(Painter painter, double fromY, double toY) {
    LayerView.enter(painter, layer);
    LayerChunks chunks = layer.chunks;
    boolean first = chunks == null || fromY == Double.NEGATIVE_INFINITY;
    if (first || chunks == null) {
      chunks = prepare(painter);
    }
    // Depth runs down the screen, whichever way the level draws its rows.
    int step = chunks.layout.runsUpward() ? -1 : 1;
    if (first) {
      startRows(chunks, step);
    }
    Transform map = layer.map.transform();
    drawRows(
        painter, chunks, step, (toY - map.worldY()) / Math.abs(map.worldScaleY()) - layer.shownY);
  }

  @Override
  public void release() {
    if (layer.chunks != null) {
      layer.chunks.close();
      layer.chunks = null;
    }
  }

  private LayerChunks prepare(Painter painter) {
    LayerChunks chunks = layer.chunks;
    if (chunks == null || !chunks.serves(painter)) {
      release();
      chunks = new LayerChunks(layer, scenery, painter);
      layer.chunks = chunks;
    }
    chunks.update();
    boolean plainSum = layer.data().style().blendMode() == BlendMode.ADD && painter.opacity() == 1;
    oneByOne =
        layer.readsBackdrop()
            && !plainSum
            && chunks.layout.overlaps(chunks.reach.width(), chunks.reach.height());
    return chunks;
  }

  private void startRows(LayerChunks chunks, int step) {
    chunks.orderAlongRows();
    List<ChunkMesh> inView = chunks.inView;
    int first = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (int i = 0; i < inView.size(); i++) {
      ChunkMesh chunk = inView.get(i);
      first = Math.min(first, chunk.firstRow + chunk.fromRow);
      end = Math.max(end, chunk.firstRow + chunk.toRow);
    }
    rowsLeft = inView.isEmpty() ? 0 : end - first;
    nextRow = step > 0 ? first : end - 1;
  }

  private void drawRows(Painter painter, LayerChunks chunks, int step, double depthLimit) {
    while (rowsLeft > 0 && drawRow(painter, chunks, depthLimit)) {
      int skip = distanceToNextRow(chunks.inView, step);
      rowsLeft -= skip;
      nextRow += step * skip;
    }
    flush(painter);
  }

  /** Draws the next row, unless it stands below the limit. */
  private boolean drawRow(Painter painter, LayerChunks chunks, double depthLimit) {
    boolean begun = false;
    int count = chunks.inView.size();
    for (int i = 0; i < count; i++) {
      ChunkMesh chunk = chunks.inView.get(i);
      int row = nextRow - chunk.firstRow;
      if (row >= chunk.fromRow && row < chunk.toRow) {
        if (!begun && chunk.y + chunks.layout.depthOf(row) > depthLimit) {
          return false;
        }
        begun = true;
        queue(painter, chunk, chunk.startOf(row), chunk.startOf(row + 1));
      }
    }
    return true;
  }

  // Chunks of a sparse map may lie millions of rows apart.
  private int distanceToNextRow(List<ChunkMesh> inView, int step) {
    int nearest = rowsLeft;
    for (int i = 0; i < inView.size() && nearest > 1; i++) {
      ChunkMesh chunk = inView.get(i);
      int toFirst = step * (chunk.firstRow + chunk.fromRow - nextRow);
      int toLast = step * (chunk.firstRow + chunk.toRow - 1 - nextRow);
      if (Math.max(toFirst, toLast) > 0) {
        nearest = Math.min(nearest, Math.max(1, Math.min(toFirst, toLast)));
      }
    }
    return nearest;
  }

  private void queue(Painter painter, ChunkMesh chunk, int from, int to) {
    if (from == to) {
      return;
    }
    if (!chunk.equals(waiting) || from != waitingTo) {
      flush(painter);
      waiting = chunk;
      waitingFrom = from;
    }
    waitingTo = to;
  }

  private void flush(Painter painter) {
    ChunkMesh chunk = waiting;
    waiting = null;
    if (chunk != null && oneByOne) {
      chunk.drawOneByOne(painter, waitingFrom, waitingTo);
    } else if (chunk != null) {
      chunk.draw(painter, waitingFrom, waitingTo);
    }
  }
}
