package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.GlyphAtlas.Slot;
import dev.inlay.graphics.text.internal.TextLayout.Line;
import dev.inlay.graphics.text.internal.TextLayout.PlacedGlyph;
import dev.inlay.image.Color;
import java.util.List;

/**
 * Draws one laid-out text. Upright text is copied from the atlas pixel for pixel. Turned, slanted
 * or stretched text is sampled from glyphs of at least the size that it shows at.
 */
public final class TextPainter {
  private static final double SLANT = 0.2;

  /** Up to here every whole size has glyphs of its own; beyond, a zoom would fill the atlas. */
  private static final int LARGEST_EXACT = 128;

  private static final int LARGEST = 768;
  private static final int LARGEST_WITH_SUBPIXELS = 48;
  private static final int LARGEST_PIXEL_ART_GRID = 16;

  private final TextLayout layout;
  private final TextStyle style;
  private final double size;
  private final double outline;
  private final Rect bounds;

  /** Lays the text out. */
  public TextPainter(String text, TextStyle style) {
    this.style = style;
    layout = TextLayout.of(text, style);
    size = style.size();
    double wanted = Math.min(size, style.outlineWidth());
    outline =
        wanted > 0 && layout.metrics().bitmap()
            ? layout.metrics().onGrid(wanted / size) * size
            : wanted;
    double lean = style.isItalic() ? SLANT * size * layout.metrics().ascent() / 2 : 0;
    Rect box =
        new Rect(0, 0, Math.max(layout.width(), layout.longestLine()) + lean, layout.height())
            .grown(outline);
    bounds =
        style.shadowColor().alpha() == 0 ? box : box.union(box.translated(style.shadowOffset()));
  }

  /** The box of the lines, with room for outline and shadow. */
  public Rect bounds() {
    return bounds;
  }

  /** Draws shadow, outline and letters, each whole, so that none covers a neighbour's letter. */
  public void paint(Painter painter) {
    paint(painter, style.shadowColor(), style.shadowOffset(), outline);
    if (outline > 0) {
      paint(painter, style.outlineColor(), Vec.ZERO, outline);
    }
    paint(painter, style.color(), Vec.ZERO, GlyphAtlas.LETTER);
  }

  private void paint(Painter painter, Color color, Vec offset, double spread) {
    double a = painter.a();
    double d = painter.d();
    double scale =
        Math.sqrt(Math.max(a * a + painter.b() * painter.b(), d * d + painter.c() * painter.c()));
    if (color.alpha() == 0 || !(scale > 0)) {
      return;
    }
    boolean upright =
        !style.isItalic()
            && Math.abs(painter.b()) + Math.abs(painter.c()) < 1e-9
            && Math.min(a, d) > 0.98 * scale;
    int depth = painter.open();
    if (upright && !layout.metrics().bitmap()) {
      // The text moves as one, so that its letters do not wobble against each other.
      double x = nearest(painter.tx()) + nearest(offset.x() * a);
      painter.setTransform(a, 0, 0, d, x, nearest(painter.ty()) + nearest(offset.y() * d));
    } else {
      painter.translate(offset.x(), offset.y());
    }
    GlyphAtlas atlas = painter.attachment(GlyphAtlas.class, GlyphAtlas::new);
    int pixelsPerEm = rasterSize(size * scale, upright);
    boolean exact = upright && size * scale < LARGEST_EXACT + 0.5;
    List<PlacedGlyph> glyphs = layout.glyphs();
    for (int i = 0; i < glyphs.size(); i++) {
      PlacedGlyph glyph = glyphs.get(i);
      if (painter.shows(glyph.x() - 2 * size, glyph.y() - 3 * size, 8 * size, 5 * size)) {
        paintGlyph(painter, atlas, glyph, pixelsPerEm, exact, color.toArgb(), spread);
      }
    }
    if (style.isUnderline()) {
      paintRules(painter, layout.metrics().onGrid(0.1), color, spread, scale);
    }
    if (style.isStrikethrough()) {
      paintRules(painter, -layout.metrics().onGrid(0.3), color, spread, scale);
    }
    painter.close(depth);
  }

  private static int rasterSize(double shown, boolean upright) {
    if (shown < LARGEST_EXACT + 0.5) {
      // Halving a glyph while turning it leaves its edges sharper than only turning it.
      return (int) Math.max(1, Math.round(upright ? shown : 2 * shown));
    }
    int whole = (int) Math.min(LARGEST, Math.ceil(shown));
    int step = Integer.highestOneBit(whole) / 16;
    return (whole + step - 1) / step * step;
  }

  private void paintGlyph(
      Painter painter,
      GlyphAtlas atlas,
      PlacedGlyph glyph,
      int rasterSize,
      boolean exact,
      int argb,
      double spread) {
    Typeface.Metrics metrics = glyph.face().metrics();
    int pixelsPerEm = metrics.bitmap() ? metrics.gridSize() : rasterSize;
    boolean copy = exact && !metrics.bitmap();
    int grain = pixelsPerEm <= LARGEST_WITH_SUBPIXELS ? 1 : GlyphAtlas.STEPS;
    long steps = copy ? Math.round(glyph.x() * painter.a() * GlyphAtlas.STEPS / grain) * grain : 0;
    int outlineSteps =
        spread < 0
            ? GlyphAtlas.LETTER
            : (int) Math.ceil(spread / size * pixelsPerEm * GlyphAtlas.STEPS - 1e-6);
    int shift = Math.floorMod(steps, GlyphAtlas.STEPS);
    Slot slot =
        atlas.find(
            painter, glyph.face(), glyph.glyph(), pixelsPerEm, shift, style.isBold(), outlineSteps);
    int tint = slot.colored() ? argb | 0xffffff : argb;
    double a = painter.a();
    double b = painter.b();
    double c = painter.c();
    double d = painter.d();
    double tx = painter.tx();
    double ty = painter.ty();
    if (copy && slot.pixelsPerEm() == pixelsPerEm) {
      double x = nearest(tx) + Math.floorDiv(steps, GlyphAtlas.STEPS);
      painter.setTransform(1, 0, 0, 1, x, nearest(ty) + Math.round(glyph.y() * d));
      quad(painter, slot, 1, tint, Sampling.NEAREST);
    } else {
      double slant = style.isItalic() ? SLANT : 0;
      painter.setTransform(
          a,
          b,
          c - a * slant,
          d - b * slant,
          tx + a * glyph.x() + c * glyph.y(),
          ty + b * glyph.x() + d * glyph.y());
      quad(painter, slot, size / slot.pixelsPerEm(), tint, sampling(painter, metrics));
    }
    painter.setTransform(a, b, c, d, tx, ty);
  }

  /** A small bitmap font is pixel art even in a game of smooth pictures. */
  private static Sampling sampling(Painter painter, Typeface.Metrics metrics) {
    if (!metrics.bitmap()) {
      return Sampling.SMOOTH;
    }
    return painter.sampling() == Sampling.SMOOTH && metrics.gridSize() <= LARGEST_PIXEL_ART_GRID
        ? Sampling.PIXEL_ART
        : painter.sampling();
  }

  private static void quad(Painter painter, Slot slot, double texel, int argb, Sampling sampling) {
    Texture page = slot.page();
    if (page != null) {
      painter.quad(
          page,
          slot.u(),
          slot.v(),
          slot.width(),
          slot.height(),
          slot.left() * texel,
          slot.top() * texel,
          slot.width() * texel,
          slot.height() * texel,
          argb,
          sampling);
    }
  }

  /** Draws a line across each line of text, its top this many ems below the baseline. */
  private void paintRules(Painter painter, double below, Color color, double spread, double scale) {
    double thickness = Math.max(1, Math.rint(layout.metrics().onGrid(0.06) * size * scale)) / scale;
    double margin = Math.max(0, spread);
    for (int i = 0; i < layout.lines().size(); i++) {
      Line line = layout.lines().get(i);
      if (line.width() > 0) {
        painter.fillRect(
            line.left() - margin,
            line.baseline() + below * size - margin,
            line.width() + 2 * margin,
            thickness + 2 * margin,
            color);
      }
    }
  }

  /** Rounds as sprites do, so that text and the panel behind it move in the same frame. */
  private static double nearest(double devicePixels) {
    return Math.ceil(devicePixels - 0.5 - 1e-6);
  }
}
