package dev.inlay.graphics.text.internal;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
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
  private static final int LARGEST_WITH_SUBPIXELS = 48;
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

  // Of the text in hand: its device pixels for each of its own, and the first index not shown.
  private double scale;
  private int shownEnd;

  private TextPainter(Painter painter) {
    this.painter = painter;
    state = painter.state;
    atlas = new GlyphAtlas(painter);
  }

  /** Draws the glyphs of the characters before {@code shownEnd}. */
  public static void paint(Painter painter, TextLayout layout, int shownEnd) {
    TextPainter texts = painter.findAttachment(TextPainter.class);
    if (texts == null) {
      texts = painter.attach(TextPainter.class, new TextPainter(painter));
    }
    texts.paintLetters(layout, shownEnd);
    if (layout.hasIcons) {
      paintIcons(painter, layout.glyphs, shownEnd);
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
    scale = Math.sqrt(Math.max(s.a * s.a + s.b * s.b, s.d * s.d + s.c * s.c));
    shownEnd = end;
    if (!(scale > 0)) {
      return;
    }
    if (layout.hasShadow) {
      paintPass(layout, Pass.SHADOW);
    }
    if (layout.hasOutline) {
      paintPass(layout, Pass.OUTLINE);
    }
    paintPass(layout, Pass.LETTERS);
  }

  private void paintPass(TextLayout layout, Pass pass) {
    GlyphList glyphs = layout.glyphs;
    for (int index = 0; index < layout.lineCount; index++) {
      TextLine line = layout.line(index);
      for (int from = line.firstGlyph, to; from < line.endGlyph; from = to) {
        PlacedGlyph first = glyphs.get(from);
        to = from + 1;
        if (first.icon == null && first.index < shownEnd) {
          while (to < line.endGlyph && continuesRun(first, glyphs.get(to))) {
            to++;
          }
          paintRun(layout, line, from, to, pass);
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
  private void paintRun(TextLayout layout, TextLine line, int from, int to, Pass pass) {
    TextStyle style = layout.glyphs.get(from).style;
    double spread = pass == Pass.LETTERS ? GlyphAtlas.LETTER : TextLayout.outlineOf(style);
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
    if (upright && !TextLayout.metricsOf(style).bitmap()) {
      // The text moves as one, so that its letters do not wobble against each other.
      s.place(
          a, 0, 0, d, nearest(tx) + nearest(offset.x() * a), nearest(ty) + nearest(offset.y() * d));
    } else {
      painter.translate(offset.x(), offset.y());
    }
    paintGlyphs(layout.glyphs, from, to, upright, color.toArgb(), spread);
    if (layout.hasRules) {
      paintRules(layout, line, from, to, color, spread);
    }
    s.place(a, b, c, d, tx, ty);
  }

  private void paintGlyphs(
      GlyphList glyphs, int from, int to, boolean upright, int argb, double spread) {
    TextStyle style = glyphs.get(from).style;
    Typeface face = glyphs.get(from).face;
    Metrics metrics = face.metrics();
    double shown = style.size() * scale;
    int pixelsPerEm = metrics.bitmap() ? metrics.gridSize() : rasterSize(shown, upright);
    int outline =
        spread < 0
            ? GlyphAtlas.LETTER
            : (int) Math.ceil(spread / style.size() * pixelsPerEm * GlyphAtlas.STEPS - 1e-6);
    int rgb = face.hasLayersInTextColor() && spread < 0 ? argb & WHITE_RGB : WHITE_RGB;
    Strike strike = atlas.strike(face, pixelsPerEm, style.isBold(), outline, rgb);
    if (upright && shown < LARGEST_EXACT + 0.5 && !metrics.bitmap()) {
      copy(glyphs, from, to, strike, argb);
    } else {
      for (int i = from; i < to; i++) {
        sample(glyphs.get(i), slotOf(glyphs.get(i), strike, 0), argb);
      }
    }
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

  /** Puts each glyph's texels on whole pixels, straight into the batch. */
  private void copy(GlyphList glyphs, int from, int to, Strike strike, int argb) {
    DrawState s = state;
    Batch batch = painter.batch;
    int pixelsPerEm = strike.form.pixelsPerEm;
    int grain = pixelsPerEm <= LARGEST_WITH_SUBPIXELS ? 1 : GlyphAtlas.STEPS;
    double stepsPerUnit = s.a * GlyphAtlas.STEPS / grain;
    double originX = nearest(s.tx);
    double originY = nearest(s.ty);
    int color = s.color(argb);
    if (color >>> 24 == 0) {
      return;
    }
    painter.prepare();
    for (int i = from; i < to; i++) {
      PlacedGlyph glyph = glyphs.get(i);
      long steps = (long) Math.floor(glyph.x * stepsPerUnit + 0.5) * grain;
      int shift = Math.floorMod(steps, GlyphAtlas.STEPS);
      Slot slot = slotOf(glyph, strike, shift);
      Texture page = slot == null ? null : slot.page();
      if (slot == null || page == null) {
        continue;
      }
      if (slot.pixelsPerEm() != pixelsPerEm) {
        sample(glyph, slot, argb);
        continue;
      }
      float left = (float) (originX + Math.floorDiv(steps, GlyphAtlas.STEPS) + slot.left());
      float top = (float) (originY + Math.floor(glyph.y * s.d + 0.5) + slot.top());
      float right = left + (float) slot.width();
      float bottom = top + (float) slot.height();
      if (s.overlapsClip(left, top, right, bottom)) {
        int tint = slot.colored() ? s.color(argb | WHITE_RGB) : color;
        batch.quad(page, QuadRecord.NEAREST, tint, left, top, right, top, left, bottom, 0);
        batch.source(
            (float) slot.u(),
            (float) slot.v(),
            (float) (slot.u() + slot.width()),
            (float) (slot.v() + slot.height()),
            false);
      }
    }
  }

  /** A glyph's place in the atlas. One that is far off screen is not given a place. */
  private @Nullable Slot slotOf(PlacedGlyph glyph, Strike strike, int shift) {
    Slot slot = strike.find(glyph.id, shift);
    if (slot != null) {
      return slot;
    }
    double size = glyph.style.size();
    return painter.shows(glyph.x - 2 * size, glyph.y - 3 * size, 8 * size, 5 * size)
        ? atlas.add(strike, glyph.face, glyph.id, shift)
        : null;
  }

  private void sample(PlacedGlyph glyph, @Nullable Slot slot, int argb) {
    Texture page = slot == null ? null : slot.page();
    if (slot == null || page == null) {
      return;
    }
    DrawState s = state;
    double c = s.c;
    double d = s.d;
    double slant = glyph.style.isItalic() ? TextLayout.SLANT : 0;
    double texel = glyph.style.size() / slot.pixelsPerEm();
    s.place(s.a, s.b, c - s.a * slant, d - s.b * slant, s.tx, s.ty);
    painter.quad(
        page,
        slot.u(),
        slot.v(),
        slot.width(),
        slot.height(),
        glyph.x + slant * glyph.y + slot.left() * texel,
        glyph.y + slot.top() * texel,
        slot.width() * texel,
        slot.height() * texel,
        slot.colored() ? argb | WHITE_RGB : argb,
        sampling(glyph.face.metrics()));
    s.place(s.a, s.b, c, d, s.tx, s.ty);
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
      TextLayout layout, TextLine line, int from, int to, Color color, double spread) {
    TextStyle style = layout.glyphs.get(from).style;
    Metrics metrics = TextLayout.metricsOf(style);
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
