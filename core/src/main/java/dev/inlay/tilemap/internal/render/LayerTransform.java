package dev.inlay.tilemap.internal.render;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.QuadRenderer;
import dev.inlay.tilemap.internal.layer.LayerState;

/** Takes a painter from a map's coordinates to those of one of its layers. */
final class LayerTransform {
  /**
   * Keeps the edges of texels off the middles of pixels, where rounding would decide anew in each
   * frame.
   */
  private static final double NUDGE = 1.0 / 128;

  private LayerTransform() {}

  /** Applies the layer's offset, parallax and way of blending. */
  static void enter(Painter painter, LayerState layer) {
    painter.fadeSums();
    applyParallax(painter.state, layer);
    painter.translate(layer.shownX, layer.shownY);
    // The edges between tiles cannot be blended, so at a fractional zoom a tile would be a pixel
    // wider in some frames than in others. Moving the layer by whole pixels keeps it rigid.
    if (painter.sampling() != Sampling.SMOOTH && painter.b() == 0 && painter.c() == 0) {
      double nudge = painter.sampling() == Sampling.NEAREST ? NUDGE : 0;
      painter.setTransform(
          painter.a(),
          0,
          0,
          painter.d(),
          QuadRenderer.snapped(painter.tx()) - nudge,
          QuadRenderer.snapped(painter.ty()) - nudge);
    }
  }

  static void applyParallax(DrawState state, LayerState layer) {
    Vec factor = layer.shownParallax;
    if (factor.x() != 1 || factor.y() != 1) {
      state.scroll(
          (1 - factor.x()) * (state.viewCenterX() - layer.parallaxOrigin.x()),
          (1 - factor.y()) * (state.viewCenterY() - layer.parallaxOrigin.y()));
    }
  }
}
