package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.QuadRenderer;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.graphics.text.internal.GlyphAtlas.Slot;
import dev.inlay.graphics.text.internal.Typeface.Metrics;
import dev.inlay.image.Color;
import org.jspecify.annotations.Nullable;

/**
 * Draws laid-out texts for one renderer. Upright text is copied from the atlas pixel for pixel.
 * Turned, slanted or stretched text is sampled from glyphs of at least the size that it shows at.
 */
public final class TextPainter {
  /** Up to here every whole size has glyphs of its own; beyond, a zoom would fill the atlas. */
  private static final int LARGEST_EXACT = 128;

  private static final int LARGEST = 768;
  private static final int LARGEST_PIXEL_ART_GRID = 16;
  private static final int WHITE_RGB = 0xffffff;

  /** Each is drawn whole before the next, so that no outline covers a neighbour's letter. */
  private enum Pass {
    SHADOW,
    OUTLINE,
    LETTERS
  }

  private final Painter painter;
  private final DrawState state;
  private final GlyphAtlas atlas;
  private final GlyphCopier copier;

  // Of the text in hand: its device pixels for each of its own, and the first index not shown.
  private double scale;
  private int shownEnd;

  private TextPainter(Painter painter) {
    this.painter = painter;
    state = painter.state;
    atlas = new GlyphAtlas(painter);
    copier = new GlyphCopier(painter);
  }

  /** Draws the glyphs of the characters before {@code shownEnd}. */
  public static void paint(Painter painter, TextLayout layout, int shownEnd) {
    Rect bounds = layout.bounds();
    // Letters may reach out of their box, but not by more than this.
    double reach = 4 * bounds.height();
    if (!painter.shows(
        bounds.x() - reach,
        bounds.y() - reach,
        bounds.width() + 2 * reach,
        bounds.height() + 2 * reach)) {
      return;
    }
    TextPainter texts = painter.findAttachment(TextPainter.class);
    if (texts == null) {
      texts = painter.attach(TextPainter.class, new TextPainter(painter));
    }
    texts.paintLetters(layout, shownEnd);
    if (layout.styles.hasIcons) {
      paintIcons(painter, layout.lines().glyphs, shownEnd);
    }
  }

  private static void paintIcons(Painter painter, GlyphList glyphs, int shownEnd) {
    for (int i = 0; i < glyphs.size(); i++) {
      PlacedGlyph glyph = glyphs.get(i);
      if (glyph.icon != null && glyph.index < shownEnd) {
        Rect bounds = glyph.icon.bounds();
        painter.save();
        painter.fade(glyph.style.color().alpha() / 255.0);
        painter.graphic(glyph.icon, glyph.x - bounds.x(), glyph.y - bounds.y());
        painter.restore();
      }
    }
  }

  private void paintLetters(TextLayout layout, int end) {
    DrawState s = state;
    boolean uniform = s.a == s.d && s.b == 0 && s.c == 0;
    scale =
        uniform ? Math.abs(s.a) : Math.sqrt(Math.max(s.a * s.a + s.b * s.b, s.d * s.d + s.c * s.c));
    shownEnd = end;
    if (!(scale > 0) || s.opacity == 0) {
      return;
    }
    if (layout.styles.hasShadow) {
      paintPass(layout, Pass.SHADOW);
    }
    if (layout.styles.hasOutline) {
      paintPass(layout, Pass.OUTLINE);
    }
    paintPass(layout, Pass.LETTERS);
  }

  private void paintPass(TextLayout layout, Pass pass) {
    if (layout.isLatinLine) {
      if (shownEnd > 0) {
        paintRun(layout, 0, 0, shownEnd, pass);
      }
      return;
    }
    GlyphList glyphs = layout.lines().glyphs;
    for (int index = 0; index < layout.lines().lineCount; index++) {
      TextLine line = layout.lines().line(index);
      for (int from = line.firstGlyph, to; from < line.endGlyph; from = to) {
        PlacedGlyph first = glyphs.get(from);
        to = from + 1;
        if (first.icon == null && first.index < shownEnd) {
          while (to < line.endGlyph && continuesRun(first, glyphs.get(to))) {
            to++;
          }
          paintRun(layout, index, from, to, pass);
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal styles are only drawn as two runs.
  private boolean continuesRun(PlacedGlyph first, PlacedGlyph next) {
    return next.style == first.style
        && next.face == first.face
        && next.icon == null
        && next.index < shownEnd;
  }

  /** Draws glyphs of one style and face. */
  private void paintRun(TextLayout layout, int line, int from, int to, Pass pass) {
    TextStyle style =
        layout.isLatinLine ? layout.styles.base : layout.lines().glyphs.get(from).style;
    double spread = pass == Pass.LETTERS ? GlyphAtlas.LETTER : ResolvedStyles.outlineOf(style);
    Color color =
        pass == Pass.LETTERS
            ? style.color()
            : pass == Pass.SHADOW ? style.shadowColor() : style.outlineColor();
    if (color.alpha() == 0 || (pass == Pass.OUTLINE && spread == 0)) {
      return;
    }
    DrawState s = state;
    double a = s.a;
    double b = s.b;
    double c = s.c;
    double d = s.d;
    double tx = s.tx;
    double ty = s.ty;
    boolean upright =
        !style.isItalic() && Math.abs(b) + Math.abs(c) < 1e-9 && Math.min(a, d) > 0.98 * scale;
    Vec offset = pass == Pass.SHADOW ? style.shadowOffset() : Vec.ZERO;
    if (upright && !ResolvedStyles.metricsOf(style).bitmap()) {
      // The text moves as one, so that its letters do not wobble against each other.
      s.place(
          a, 0, 0, d, nearest(tx) + nearest(offset.x() * a), nearest(ty) + nearest(offset.y() * d));
    } else {
      painter.translate(offset.x(), offset.y());
    }
    paintGlyphs(layout, style, from, to, upright, color.toArgb(), spread);
    if (layout.styles.hasRules) {
      paintRules(layout.lines(), layout.lines().line(line), from, to, color, spread);
    }
    s.place(a, b, c, d, tx, ty);
  }

  private void paintGlyphs(
      TextLayout layout,
      TextStyle style,
      int from,
      int to,
      boolean upright,
      int argb,
      double spread) {
    Typeface face = layout.isLatinLine ? layout.styles.face : layout.lines().glyphs.get(from).face;
    Metrics metrics = face.metrics();
    double shown = style.size() * scale;
    int pixelsPerEm = metrics.bitmap() ? metrics.gridSize() : rasterSize(shown, upright);
    int outline =
        spread < 0
            ? GlyphAtlas.LETTER
            : (int) Math.ceil(spread / style.size() * pixelsPerEm * GlyphAtlas.STEPS - 1e-6);
    int rgb = face.hasLayersInTextColor() && spread < 0 ? argb & WHITE_RGB : WHITE_RGB;
    Strike strike = atlas.strike(face, pixelsPerEm, style.isBold(), outline, rgb);
    if (!upright || !beginCopying(metrics, style.size(), pixelsPerEm, argb)) {
      for (int i = from; i < to; i++) {
        PlacedGlyph glyph = layout.lines().glyphs.get(i);
        sample(glyph, slotOf(strike, face, glyph.id, 0, glyph.x, glyph.y, style), argb);
      }
    } else if (layout.isLatinLine) {
      copyLatinLine(layout, to, strike, argb);
    } else {
      copyGlyphs(layout.lines().glyphs, from, to, strike, argb);
    }
  }

  /** Readies the copier and says so, if each texel of these upright glyphs covers whole pixels. */
  private boolean beginCopying(Metrics metrics, double size, int pixelsPerEm, int argb) {
    if (!metrics.bitmap()) {
      copier.beginSmooth(pixelsPerEm, argb);
      return size * scale < LARGEST_EXACT + 0.5;
    }
    double texel = size * state.a / pixelsPerEm;
    copier.beginBlocky((int) Math.rint(texel), argb);
    return state.a == state.d
        && QuadRenderer.isWhole(texel)
        && sampling(metrics) != Sampling.SMOOTH;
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

  private void copyLatinLine(TextLayout layout, int count, Strike strike, int argb) {
    for (int i = copier.copyLatin(layout, 0, count, strike); i < count; ) {
      copyGlyphs(layout.lines().glyphs, i, i + 1, strike, argb);
      i = copier.copyLatin(layout, i + 1, count, strike);
    }
  }

  private void copyGlyphs(GlyphList glyphs, int from, int to, Strike strike, int argb) {
    for (int i = from; i < to; i++) {
      PlacedGlyph glyph = glyphs.get(i);
      int steps = copier.stepsAt(glyph.x);
      int shift = steps & (GlyphAtlas.STEPS - 1);
      Slot slot = slotOf(strike, glyph.face, glyph.id, shift, glyph.x, glyph.y, glyph.style);
      if (slot != null && slot.pixelsPerEm() == strike.form.pixelsPerEm) {
        copier.copy(slot, steps, copier.rowAt(glyph.y));
      } else {
        sample(glyph, slot, argb);
      }
    }
  }

  /** The atlas slot of a glyph whose pen is at (x, y). One far off screen is not given a slot. */
  private @Nullable Slot slotOf(
      Strike strike, Typeface face, int glyph, int shift, double x, double y, TextStyle style) {
    Slot slot = strike.find(glyph, shift);
    double size = style.size();
    return slot == null && painter.shows(x - 2 * size, y - 3 * size, 8 * size, 5 * size)
        ? atlas.add(strike, face, glyph, shift)
        : slot;
  }

  private void sample(PlacedGlyph glyph, @Nullable Slot slot, int argb) {
    if (slot != null) {
      DrawState s = state;
      double c = s.c;
      double d = s.d;
      double slant = glyph.style.isItalic() ? ResolvedStyles.SLANT : 0;
      double texel = glyph.style.size() / slot.pixelsPerEm();
      s.place(s.a, s.b, c - s.a * slant, d - s.b * slant, s.tx, s.ty);
      quad(slot, glyph.x + slant * glyph.y, glyph.y, texel, argb, sampling(glyph.face.metrics()));
      s.place(s.a, s.b, c, d, s.tx, s.ty);
    }
  }

  /** Draws a slot for a pen at (x, y), with texels of this size. */
  private void quad(Slot slot, double x, double y, double texel, int argb, Sampling sampling) {
    Texture page = slot.page();
    if (page != null) {
      painter.quad(
          page,
          slot.u(),
          slot.v(),
          slot.width(),
          slot.height(),
          x + slot.left() * texel,
          y + slot.top() * texel,
          slot.width() * texel,
          slot.height() * texel,
          slot.colored() ? argb | WHITE_RGB : argb,
          sampling);
    }
  }

  /** A small bitmap font is pixel art even in a game of smooth pictures. */
  private Sampling sampling(Metrics metrics) {
    if (!metrics.bitmap()) {
      return Sampling.SMOOTH;
    }
    return painter.sampling() == Sampling.SMOOTH && metrics.gridSize() <= LARGEST_PIXEL_ART_GRID
        ? Sampling.PIXEL_ART
        : painter.sampling();
  }

  /** Draws a run's underline and strikethrough. */
  private void paintRules(
      LineLayout layout, TextLine line, int from, int to, Color color, double spread) {
    TextStyle style = layout.glyphs.get(from).style;
    Metrics metrics = ResolvedStyles.metricsOf(style);
    double size = style.size();
    double margin = Math.max(0, spread);
    double left = layout.glyphs.get(from).left;
    double right = layout.rightOf(line, to - 1);
    if (right <= left) {
      return;
    }
    // Where only the face changes the rule goes on, and a translucent outline must not overlap.
    left -= from > line.firstGlyph && sharesRule(layout.glyphs.get(from - 1), style) ? 0 : margin;
    right += to < line.endGlyph && sharesRule(layout.glyphs.get(to), style) ? 0 : margin;
    double height =
        Math.max(1, Math.rint(metrics.onGrid(0.06) * size * scale)) / scale + 2 * margin;
    if (style.isUnderline()) {
      double top = line.baseline + metrics.onGrid(0.1) * size - margin;
      painter.fillRect(left, top, right - left, height, color);
    }
    if (style.isStrikethrough()) {
      double top = line.baseline - metrics.onGrid(0.3) * size - margin;
      painter.fillRect(left, top, right - left, height, color);
    }
  }

  private boolean sharesRule(PlacedGlyph neighbour, TextStyle style) {
    return neighbour.style.equals(style) && neighbour.index < shownEnd;
  }

  /** Rounds as sprites do, so that text and the panel behind it move in the same frame. */
  private static double nearest(double devicePixels) {
    return Math.ceil(devicePixels - 0.5 - 1e-6);
  }
}
