package dev.inlay.tilemap.internal.render;

import dev.inlay.graphics.internal.paint.Painter;
import java.util.List;

/**
 * Draws the chunks of a layer: one at a time where that looks right, and otherwise row by row
 * across them, as tiles that overlap and actors that stand among them need.
 */
final class ChunkWalk {
  private boolean oneByOne;

  // The rows of the whole layer that are still to be drawn, and which way they run.
  private int nextRow;
  private int rowsLeft;
  private int step;
  private double nextDepth;

  void drawAll(Painter painter, LayerChunks chunks, boolean eachTileAlone) {
    oneByOne = eachTileAlone;
    if (chunks.layout.allowsChunkOrder(chunks.reach.width(), chunks.reach.height())) {
      for (int i = 0; i < chunks.inView.size(); i++) {
        ChunkMesh chunk = chunks.inView.get(i);
        draw(painter, chunk, chunk.startOf(chunk.fromRow), chunk.startOf(chunk.toRow));
      }
      chunks.mesh.flush();
    } else {
      step = 1;
      startRows(chunks);
      drawRows(painter, chunks, Double.POSITIVE_INFINITY);
    }
  }

  /** Readies {@link #drawRows} to go down the screen, whichever way the level draws its rows. */
  void beginDownward(LayerChunks chunks, boolean eachTileAlone) {
    oneByOne = eachTileAlone;
    step = chunks.layout.runsUpward() ? -1 : 1;
    startRows(chunks);
  }

  private void startRows(LayerChunks chunks) {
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

  /**
   * Goes on as far as the rows that do not stand below the limit, and returns the next one's depth.
   */
  double drawRows(Painter painter, LayerChunks chunks, double depthLimit) {
    while (rowsLeft > 0 && drawRow(painter, chunks, depthLimit)) {
      int skip = distanceToNextRow(chunks.inView);
      rowsLeft -= skip;
      nextRow += step * skip;
    }
    chunks.mesh.flush();
    return rowsLeft > 0 ? nextDepth : Double.POSITIVE_INFINITY;
  }

  /** Draws the next row, unless it stands below the limit. */
  private boolean drawRow(Painter painter, LayerChunks chunks, double depthLimit) {
    boolean begun = false;
    int count = chunks.inView.size();
    for (int i = 0; i < count; i++) {
      ChunkMesh chunk = chunks.inView.get(i);
      int row = nextRow - chunk.firstRow;
      if (row >= chunk.fromRow && row < chunk.toRow) {
        nextDepth = chunk.depthOf(row);
        if (!begun && nextDepth > depthLimit) {
          return false;
        }
        begun = true;
        draw(painter, chunk, chunk.startOf(row), chunk.startOf(row + 1));
      }
    }
    return true;
  }

  // Chunks of a sparse map may lie millions of rows apart.
  private int distanceToNextRow(List<ChunkMesh> inView) {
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

  private void draw(Painter painter, ChunkMesh chunk, int from, int to) {
    if (oneByOne) {
      chunk.drawOneByOne(painter, from, to);
    } else {
      chunk.draw(from, to);
    }
  }
}
