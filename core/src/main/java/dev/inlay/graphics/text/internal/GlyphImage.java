package dev.inlay.graphics.text.internal;

import dev.inlay.image.Image;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a glyph.
 *
 * @param image null for a glyph that draws nothing
 * @param left the image's left edge, from the pen
 * @param top the image's top edge, from the baseline, downward
 */
public record GlyphImage(@Nullable Image image, int left, int top, int pixelsPerEm, Kind kind) {
  /** How a picture is scaled, outlined and coloured. */
  public enum Kind {
    /** White with soft edges. */
    SMOOTH,
    /** Pixel art, which keeps its corners. */
    BLOCKY,
    /** In colours of its own, which the text's colour leaves alone, as an emoji is. */
    COLORED
  }

  /** A glyph that draws nothing. */
  public static GlyphImage blank(int pixelsPerEm) {
    return new GlyphImage(null, 0, 0, pixelsPerEm, Kind.SMOOTH);
  }

  /** White with this alpha, from 0 to 1. */
  static int white(double coverage) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, coverage))) << 24 | 0xffffff;
  }
}
