package dev.inlay.graphics.internal.scene;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.Painter;

/**
 * A graphic that keeps things on the GPU and lets entities stand among its parts, as a layer of
 * tiles does.
 *
 * <p>If its entity is sorted by y, {@link #draw} is not called. Instead, {@link #drawBetween} is
 * called between the y-sorted entities of the same z, and once after the last.
 */
public interface TileGraphic extends Graphic {
  /**
   * Draws the parts that stand below {@code fromY} and not below {@code toY}, in world pixels. A
   * frame's calls join up, from negative to positive infinity.
   *
   * @return a y above which no further part stands, so that entities up to there need no call
   */
  double drawBetween(Painter painter, double fromY, double toY);

  /** Frees what it keeps on the GPU: it has left its world. It may be drawn again later. */
  void release();
}
