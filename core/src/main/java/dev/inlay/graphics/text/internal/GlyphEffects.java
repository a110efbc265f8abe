package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.text.internal.GlyphImage.Kind;
import dev.inlay.image.Image;
import java.util.Arrays;

/** Thickens and outlines the picture of a glyph, whichever kind of font it came from. */
final class GlyphEffects {
  private static final int NONE = -1;

  private GlyphEffects() {}

  /** The glyph smeared to the right by this many ems. */
  static GlyphImage bold(GlyphImage glyph, double ems) {
    Image image = glyph.image();
    if (image == null || glyph.kind() == Kind.COLORED) {
      return glyph;
    }
    // Curves look heavier than pixels for the same smear, and their counters close up.
    double amount = glyph.kind() == Kind.BLOCKY ? ems : Math.min(ems, 0.06);
    int reach = (int) Math.max(1, Math.round(amount * glyph.pixelsPerEm()));
    Image thick =
        Image.generate(
            image.width() + reach,
            image.height(),
            (x, y) -> {
              int strongest = 0;
              for (int from = Math.min(x, image.width() - 1);
                  from >= Math.max(0, x - reach);
                  from--) {
                int pixel = image.argb(from, y);
                strongest = pixel >>> 24 > strongest >>> 24 ? pixel : strongest;
              }
              return strongest;
            });
    return new GlyphImage(thick, glyph.left(), glyph.top(), glyph.pixelsPerEm(), glyph.kind());
  }

  /** A white shape that covers the glyph and all that lies within {@code radius} pixels of it. */
  static GlyphImage silhouette(GlyphImage glyph, double radius) {
    Image image = glyph.image();
    if (image == null) {
      return glyph;
    }
    boolean square = glyph.kind() == Kind.BLOCKY;
    double reach = square && radius > 0 ? Math.max(1, Math.rint(radius)) : radius;
    int margin = (int) Math.ceil(reach);
    int width = image.width() + 2 * margin;
    int height = image.height() + 2 * margin;
    float[] alpha = new float[width * height];
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        alpha[(y + margin) * width + x + margin] = (image.argb(x, y) >>> 24) / 255f;
      }
    }
    float[] gap = new Distances(alpha, width, square).toInk();
    Image shape =
        Image.generate(
            width,
            height,
            (x, y) -> {
              int at = y * width + x;
              return GlyphImage.white(reach == 0 ? alpha[at] : reach - gap[at]);
            });
    return new GlyphImage(
        shape,
        glyph.left() - margin,
        glyph.top() - margin,
        glyph.pixelsPerEm(),
        square ? Kind.BLOCKY : Kind.SMOOTH);
  }

  /** Passes the nearest inked pixel from neighbour to neighbour, down the picture and back up. */
  private static final class Distances {
    private final float[] alpha;
    private final int width;
    private final boolean square;
    private final int[] nearest;
    private final float[] gap;

    Distances(float[] alpha, int width, boolean square) {
      this.alpha = alpha;
      this.width = width;
      this.square = square;
      nearest = new int[alpha.length];
      gap = new float[alpha.length];
    }

    /**
     * For each pixel, the distance to an inked one less that one's alpha, which places its edge.
     */
    float[] toInk() {
      Arrays.fill(nearest, NONE);
      Arrays.fill(gap, Float.MAX_VALUE);
      for (int at = 0; at < alpha.length; at++) {
        if (alpha[at] > 0) {
          nearest[at] = at;
          gap[at] = -alpha[at];
        }
      }
      for (int at = 0; at < alpha.length; at++) {
        askNeighbours(at, -1);
      }
      for (int at = alpha.length - 1; at >= 0; at--) {
        askNeighbours(at, 1);
      }
      return gap;
    }

    private void askNeighbours(int at, int side) {
      ask(at, at + side);
      ask(at, at + side * width - 1);
      ask(at, at + side * width);
      ask(at, at + side * width + 1);
    }

    private void ask(int at, int neighbour) {
      if (neighbour < 0 || neighbour >= alpha.length || nearest[neighbour] == NONE) {
        return;
      }
      int ink = nearest[neighbour];
      int dx = Math.abs(ink % width - at % width);
      int dy = Math.abs(ink / width - at / width);
      float distance =
          (square ? Math.max(dx, dy) : (float) Math.sqrt(dx * dx + dy * dy)) - alpha[ink];
      if (distance < gap[at]) {
        gap[at] = distance;
        nearest[at] = ink;
      }
    }
  }
}
