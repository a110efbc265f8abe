package dev.inlay.graphics.text.internal;

import java.util.List;

/** One source of glyphs. Lengths are in ems. Any thread may call it. */
public interface Typeface {
  /** What the font calls itself. */
  String name();

  /** The measures that all its glyphs share. */
  Metrics metrics();

  /** Whether it has a glyph for the character. */
  boolean has(int codePoint);

  /**
   * Adds the glyphs for a part of the text, in one script and one direction, from left to right.
   */
  void shape(
      String text, int start, int end, boolean rightToLeft, boolean kerning, List<ShapedGlyph> out);

  /**
   * Draws a glyph, if it can at this size and otherwise at one of its own choice.
   *
   * @param shift how far right of a whole pixel the pen stands, from 0 to 1
   */
  GlyphImage rasterize(int glyph, int pixelsPerEm, double shift);

  /** Frees its native memory, and says whether it held any. Using it again takes that anew. */
  default boolean release() {
    return false;
  }

  /**
   * A typeface's measures.
   *
   * @param gridSize the pixels in an em of the grid that it was drawn on, or 0 if there is none
   * @param bitmap whether it is always drawn on that grid, and then scaled
   */
  record Metrics(double ascent, double descent, double lineGap, int gridSize, boolean bitmap) {
    /** The nearest length that is whole pixels of the grid, and at least one. */
    double onGrid(double ems) {
      return gridSize == 0 ? ems : Math.max(1, Math.rint(ems * gridSize)) / gridSize;
    }

    /** How much wider a bold glyph is. */
    double boldness() {
      return onGrid(0.05);
    }
  }

  /**
   * A glyph chosen for some characters.
   *
   * @param index where in the text those characters start
   */
  record ShapedGlyph(
      Typeface face, int glyph, int index, double advance, double offsetX, double offsetY) {}
}
