package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A picture that a game paints, and that is kept on the GPU until {@linkplain #markDirty marked
 * dirty}. However much went into it, it then costs what one sprite does.
 */
public final class Canvas implements Graphic {
  private final Rect bounds;
  private final Consumer<Draw> painting;
  private final Consumer<Draw> scaledPainting = this::paint;
  private OffscreenImage pixels;
  private @Nullable Sampling sampling;
  private boolean beingPainted;

  private Canvas(int width, int height, Consumer<Draw> painting) {
    Arguments.size("canvas's size", width, height);
    this.bounds = new Rect(0, 0, width, height);
    this.painting = Objects.requireNonNull(painting, "painting");
    pixels = new OffscreenImage(width, height);
  }

  /**
   * A canvas with its top left at the origin. {@code painting} starts from a clear picture, when
   * the canvas is first on screen and again after each {@link #markDirty}. For a canvas larger than
   * the GPU's largest texture, it is called once for each piece.
   */
  public static Canvas of(int width, int height, Consumer<Draw> painting) {
    return new Canvas(width, height, painting);
  }

  /** Has the canvas painted again before it is next drawn. */
  public void markDirty() {
    pixels.invalidate();
  }

  /** Keeps so many pixels for each of its own, to stay sharp when enlarged. The default is 1. */
  public void setResolution(double factor) {
    Arguments.positive("canvas's resolution", factor);
    int width = (int) Math.ceil(bounds.width() * factor);
    int height = (int) Math.ceil(bounds.height() * factor);
    if (width != pixels.width() || height != pixels.height()) {
      pixels = new OffscreenImage(width, height);
    }
  }

  /** Gives the canvas a sampling of its own, in place of the engine's. */
  public void setSampling(Sampling sampling) {
    this.sampling = Objects.requireNonNull(sampling, "sampling");
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    if (beingPainted) {
      throw new IllegalStateException("A canvas cannot be drawn into itself.");
    }
    Painter.of(draw)
        .surface(pixels, scaledPainting, 0, 0, bounds.width(), bounds.height(), sampling);
  }

  /** Marks the canvas dirty, since it may have been painted with the asset. */
  @Override
  public Canvas reloaded(Object before, Object after) {
    markDirty();
    return this;
  }

  private void paint(Draw draw) {
    draw.scale(pixels.width() / bounds.width(), pixels.height() / bounds.height());
    beingPainted = true;
    try {
      painting.accept(draw);
    } finally {
      beingPainted = false;
    }
  }
}
