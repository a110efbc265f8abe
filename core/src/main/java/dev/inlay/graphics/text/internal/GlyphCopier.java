package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.QuadRenderer;
import dev.inlay.graphics.text.internal.GlyphAtlas.Slot;

/** Puts upright glyphs into the batch with each texel on whole pixels, so that none is filtered. */
final class GlyphCopier {
  /** Larger glyphs stand on whole pixels only, which takes a quarter of the room in the atlas. */
  private static final int LARGEST_WITH_SUBPIXELS = 48;

  private static final int MOST_AT_ONCE = 1024;

  private final Painter painter;
  private final Batch batch;
  private final DrawState state;

  // A pen at x stands at originX * STEPS + floor(x * stepsPerUnit + biasX) steps, cut to the mask.
  private float originX;
  private float originY;
  private double stepsPerUnit;
  private double biasX;
  private double biasY;
  private int stepMask;

  private float texelPixels;
  private int color;
  private int untinted;

  GlyphCopier(Painter painter) {
    this.painter = painter;
    batch = painter.batch;
    state = painter.state;
  }

  /** Starts on glyphs that were drawn for the size that they show at. The origin is on a pixel. */
  void beginSmooth(int pixelsPerEm, int argb) {
    begin(1, argb);
    boolean subpixels = pixelsPerEm <= LARGEST_WITH_SUBPIXELS;
    stepMask = subpixels ? -1 : -GlyphAtlas.STEPS;
    biasX = subpixels ? 0.5 : 0.5 * GlyphAtlas.STEPS;
    biasY = 0.5;
  }

  /** Starts on pixel art, each glyph of which goes to the nearest pixel as a sprite would. */
  void beginBlocky(int pixelsPerTexel, int argb) {
    begin(pixelsPerTexel, argb);
    double roundingDown = 0.5 - 1.0 / 512;
    stepMask = -GlyphAtlas.STEPS;
    biasX = (state.tx - originX + roundingDown) * GlyphAtlas.STEPS;
    biasY = state.ty - originY + roundingDown;
  }

  private void begin(int pixelsPerTexel, int argb) {
    painter.prepare();
    texelPixels = (float) pixelsPerTexel;
    color = state.color(argb);
    untinted = argb | 0xffffff;
    originX = (float) QuadRenderer.snapped(state.tx);
    originY = (float) QuadRenderer.snapped(state.ty);
    stepsPerUnit = state.a * GlyphAtlas.STEPS;
  }

  /** Where a pen stands, in {@link GlyphAtlas#STEPS} from the origin. */
  int stepsAt(double x) {
    return (int) Math.floor(x * stepsPerUnit + biasX) & stepMask;
  }

  /** The row of pixels on which a baseline lies. */
  float rowAt(double y) {
    return originY + (float) Math.floor(y * state.d + biasY);
  }

  void copy(Slot slot, int steps, float row) {
    Texture page = slot.page();
    float left = originX + (float) (steps >> GlyphAtlas.STEP_BITS) + slot.left() * texelPixels;
    float top = row + slot.top() * texelPixels;
    float right = left + slot.width() * texelPixels;
    float bottom = top + slot.height() * texelPixels;
    if (page != null && state.overlapsClip(left, top, right, bottom)) {
      int tint = slot.colored() ? state.color(untinted) : color;
      batch.quad(page, QuadRecord.NEAREST, tint, left, top, right, top, left, bottom, 0);
      batch.source(slot.u(), slot.v(), slot.endU(), slot.endV(), false);
    }
  }

  /**
   * Does what {@link #copy} does for characters of a {@linkplain TextLayout#isLatinLine Latin
   * line}, writing the batch's records itself. It stops at the first glyph that is not ready on the
   * strike's latest page, and returns its index.
   */
  int copyLatin(TextLayout layout, int from, int to, Strike strike) {
    Texture page = strike.page;
    int end = Math.min(to, from + MOST_AT_ONCE);
    if (page == null || !batch.reserve(end - from)) {
      return from;
    }
    int pageSlot = batch.slotOf(page);
    int[] records = batch.records();
    int count = batch.size();
    String text = layout.string;
    double[] pens = layout.pens;
    double lineLeft = layout.indent;
    float row = rowAt(layout.styles.ascent);
    float texel = texelPixels;
    int pixelsPerEm = strike.form.pixelsPerEm;
    int index = from;
    for (; index < end; index++) {
      int steps = stepsAt(lineLeft + pens[index]);
      Slot slot = strike.find(text.charAt(index), steps & (GlyphAtlas.STEPS - 1));
      if (slot == null || slot.pixelsPerEm() != pixelsPerEm) {
        break;
      }
      if (slot.page() == page) {
        float left = originX + (float) (steps >> GlyphAtlas.STEP_BITS) + slot.left() * texel;
        float top = row + slot.top() * texel;
        float right = left + slot.width() * texel;
        float bottom = top + slot.height() * texel;
        int at = count++ * QuadRecord.WORDS;
        QuadRecord.putSource(records, at, slot.u(), slot.v(), slot.endU(), slot.endV());
        QuadRecord.putShape(records, at, left, top, right, top, left, bottom, pageSlot, color);
      } else if (slot.page() != null) {
        break;
      }
    }
    batch.commit(count, QuadRecord.NEAREST, 0);
    return index;
  }
}
