package dev.inlay.camera.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.texture.OffscreenImage;

/** The picture of an offscreen view. It remembers where it was drawn, for pointers to find it. */
final class ViewGraphic implements Graphic {
  final OffscreenImage pixels;

  /** While true the graphic draws nothing, since a texture cannot be drawn into itself. */
  boolean beingPainted;

  /** Whether the latest frame drew it on the screen. */
  boolean onScreen;

  private final Rect bounds;
  private final DrawState placement = new DrawState();

  ViewGraphic(int width, int height) {
    pixels = new OffscreenImage(width, height);
    bounds = new Rect(0, 0, width, height);
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    Painter painter = Painter.of(draw);
    if (beingPainted || painter.state.determinant() == 0) {
      return;
    }
    // Only the frame itself is opaque: canvases and other offscreen views are not.
    if (painter.batch.call.target.opaque()) {
      onScreen = true;
      placement.copy(painter.state);
    }
    painter.surface(pixels, unpainted -> {}, 0, 0, bounds.width(), bounds.height(), null);
  }

  /** The point of the graphic that was last drawn at a point of the framebuffer. */
  Vec fromFramebuffer(Vec point) {
    return Vec.of(placement.localX(point.x(), point.y()), placement.localY(point.x(), point.y()));
  }

  /** Whether the latest frame showed the graphic at a point of the framebuffer. */
  boolean covers(Vec point) {
    return onScreen
        && placement.overlapsClip(point.x(), point.y(), point.x() + 1, point.y() + 1)
        && bounds.contains(fromFramebuffer(point));
  }
}
