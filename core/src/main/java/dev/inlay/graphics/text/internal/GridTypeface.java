package dev.inlay.graphics.text.internal;

import java.util.List;

/** A typeface on a pixel grid with a glyph for each character, numbered by its code point. */
abstract class GridTypeface implements Typeface {
  /** How many pixels the pen moves on after a character. */
  abstract int advance(int codePoint);

  /** How many pixels more it moves between these two. */
  abstract int kerning(int left, int right);

  @Override
  public final void shape(
      String text,
      int start,
      int end,
      boolean rightToLeft,
      boolean kerning,
      List<ShapedGlyph> out) {
    int first = out.size();
    double grid = metrics().gridSize();
    int index = start;
    while (index < end) {
      int character = text.codePointAt(index);
      int next = index + Character.charCount(character);
      if (has(character) || !Shaper.clingsToPrevious(character)) {
        int kern = kerning && next < end ? kerning(character, text.codePointAt(next)) : 0;
        double advance = (advance(character) + kern) / grid;
        out.add(
            rightToLeft ? first : out.size(),
            new ShapedGlyph(this, character, index, advance, 0, 0));
      }
      index = next;
    }
  }
}
