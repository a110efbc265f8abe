package dev.inlay.graphics.text.internal;

import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.text.TextStyle;
import org.jspecify.annotations.Nullable;

/**
 * One glyph or icon of a layout, reused when the text changes. A typeface gives its lengths in ems,
 * and the {@link Shaper} turns them into pixels.
 */
final class PlacedGlyph {
  Typeface face;

  /** The glyph's number in its face. */
  int id;

  /** Where in the text its characters start. */
  int index;

  double advance;

  /** Where it is drawn from: relative to the pen until its line is placed, and then in the box. */
  double x;

  double y;

  /** The pen's x when it reached this glyph. */
  double left;

  boolean rightToLeft;
  TextStyle style = TextStyle.DEFAULT;

  /** What is drawn in place of a glyph. */
  @Nullable Graphic icon;

  PlacedGlyph(Typeface face) {
    this.face = face;
  }

  @SuppressWarnings("ReferenceEquality") // It only saves a write barrier.
  void setStyle(TextStyle newStyle, boolean newRightToLeft) {
    if (style != newStyle) {
      style = newStyle;
    }
    rightToLeft = newRightToLeft;
  }
}
