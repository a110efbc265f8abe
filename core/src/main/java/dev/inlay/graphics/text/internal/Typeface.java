package dev.inlay.graphics.text.internal;

/** One source of glyphs. Lengths are in ems. Any thread may call it. */
public interface Typeface {
  // The options of shape.
  int RIGHT_TO_LEFT = 1;
  int KERNING = 2;

  /** Allows the ligatures that a script can do without, such as "fi". */
  int LIGATURES = 4;

  /** What the font calls itself. */
  String name();

  /** The measures that all its glyphs share. */
  Metrics metrics();

  /** Whether it has a glyph for the character. */
  boolean has(int codePoint);

  /** Whether any of its colour glyphs has a part that takes the colour of the text. */
  default boolean hasLayersInTextColor() {
    return false;
  }

  /**
   * Adds the glyphs for a part of the text, in one script and one direction, from left to right.
   * The text around the part may decide how its letters join.
   */
  void shape(String text, int start, int end, int options, GlyphList out);

  /**
   * Draws a glyph, if it can at this size and otherwise at one of its own choice. It never throws.
   *
   * @param shift how far right of a whole pixel the pen stands, from 0 to 1
   * @param rgb the text's colour, which matters only with {@link #hasLayersInTextColor}
   */
  GlyphImage rasterize(int glyph, int pixelsPerEm, double shift, int rgb);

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
}
