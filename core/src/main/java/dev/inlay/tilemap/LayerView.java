package dev.inlay.tilemap;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.paint.Painter;

/** Takes a painter from a map's coordinates to those of one of its layers. */
final class LayerView {
  /**
   * Keeps the edges of texels off the middles of pixels, where rounding would decide anew in each
   * frame.
   */
  private static final double NUDGE = 1.0 / 128;

  private LayerView() {}

  /** Applies the layer's offset, parallax and way of blending. */
  static void enter(Painter painter, MapLayer layer) {
    painter.fadeSums();
    applyParallax(painter, layer);
    painter.translate(layer.shownX, layer.shownY);
    // The edges between tiles cannot be blended, so at a fractional zoom a tile would be a pixel
    // wider in some frames than in others. Moving the layer by whole pixels keeps it rigid.
    if (painter.sampling() != Sampling.SMOOTH && painter.b() == 0 && painter.c() == 0) {
      double nudge = painter.sampling() == Sampling.NEAREST ? NUDGE : 0;
      painter.setTransform(
          painter.a(), 0, 0, painter.d(), whole(painter.tx()) - nudge, whole(painter.ty()) - nudge);
    }
  }

  static void applyParallax(Painter painter, MapLayer layer) {
    Vec factor = layer.shownParallax;
    if (factor.x() != 1 || factor.y() != 1) {
      painter.translate(
          (1 - factor.x()) * (painter.viewCenterX() - layer.parallaxOrigin.x()),
          (1 - factor.y()) * (painter.viewCenterY() - layer.parallaxOrigin.y()));
    }
  }

  // Halves go down, as they do for sprites, which thus stay put on the tiles under them.
  private static double whole(double pixels) {
    return Math.ceil(Math.rint(pixels * 256) / 256 - 0.5);
  }
}
